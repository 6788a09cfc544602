import { ZOOM_STEP, type Camera } from "./camera";
import type { Spread } from "./spread";
import { TOOLS, type Tool } from "./tools";

export const KEYS =
  "Arrow keys pan, finely with Shift. Plus and minus zoom, 0 fits the sheet and R rotates it. " +
  "Page Up and Page Down turn the page. Slash finds text. F fills the screen.";

export interface Commands {
  readonly find: () => void;
  readonly rotate: () => void;
  readonly fillScreen: () => void;
  readonly escape: () => void;
  readonly leafTo: (page: number) => void;
  readonly toggle: (tool: Tool) => void;
}

/** What a key does on a pane, if it is one of the viewer's own. */
export function shortcutFor(
  event: KeyboardEvent,
  { page, pageCount }: Spread,
  camera: Camera,
  { find, rotate, fillScreen, escape, leafTo, toggle }: Commands,
): (() => void) | undefined {
  const key = event.key.toLowerCase();
  if (event.ctrlKey || event.metaKey || event.altKey) {
    return key === "f" && !event.altKey ? find : undefined;
  }
  const tool = (Object.keys(TOOLS) as Tool[]).find(
    (each) => TOOLS[each].key?.toLowerCase() === key,
  );
  const zoomIn = () => camera.zoom(ZOOM_STEP);
  const others: Partial<Record<string, () => void>> = {
    "+": zoomIn,
    "=": zoomIn,
    "-": () => camera.zoom(1 / ZOOM_STEP),
    "0": () => camera.fit(),
    "/": find,
    r: rotate,
    f: fillScreen,
    escape,
    pageup: () => leafTo(page - 1),
    pagedown: () => leafTo(page + 1),
    home: () => leafTo(1),
    end: () => leafTo(pageCount),
  };
  return tool ? () => toggle(tool) : others[key];
}
