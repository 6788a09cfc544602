import { html } from "lit";
import { classMap } from "lit/directives/class-map.js";
import { styleMap } from "lit/directives/style-map.js";
import { Check, Diff, Eye, Link, Search, X, type IconNode } from "lucide";
import { icon } from "../controls";
import { onScreen, type Frame } from "./camera";
import type { Box, Mark } from "./geometry";
import type { Sheet } from "./sheet";

/** Something that Keelmark found on the drawing, boxed wherever it is written. */
export interface Flag {
  readonly id: string;
  readonly label: string;
  readonly tone: "fail" | "check" | "changed" | "found" | "link" | "pass";
  readonly marks: readonly Mark[];
}

const ICONS: Record<Flag["tone"], IconNode> = {
  fail: X,
  check: Eye,
  changed: Diff,
  found: Search,
  link: Link,
  pass: Check,
};
/** Only so many that agree are boxed at once, so that the sheet still moves freely. */
const MOST_PASSES = 300;
const PADDING = 2;
/** Pixels per point at which the small lettering of a drawing can be read. */
export const LEGIBLE_SCALE = 1.5;

function inView({ x, y, width, height }: Box, frame: Frame): boolean {
  return x + width > 0 && y + height > 0 && x < frame.width && y < frame.height;
}

/** The flags in view. The keyboard reaches them through the list beside the drawing. */
export function flagMarkers(
  flags: readonly Flag[],
  selectedId: string | undefined,
  sheet: Sheet,
  frame: Frame,
  pick: (flag: Flag) => void,
): unknown {
  let passes = 0;
  return flags
    .flatMap((flag) =>
      flag.marks
        .filter((mark) => mark.page === sheet.number)
        .map((mark) => ({ flag, box: onScreen(sheet.locate(mark), frame) })),
    )
    .filter(({ box }) => inView(box, frame))
    .filter(({ flag }) => flag.tone !== "pass" || flag.id === selectedId || passes++ < MOST_PASSES)
    .map(
      ({ flag, box }) =>
        html`<button
          type="button"
          tabindex="-1"
          class="flag ${classMap({ picked: flag.id === selectedId })}"
          data-tone=${flag.tone}
          title=${flag.label}
          aria-label=${flag.label}
          aria-pressed=${flag.id === selectedId}
          style=${styleMap({
            left: `${box.x - PADDING}px`,
            top: `${box.y - PADDING}px`,
            width: `${box.width + 2 * PADDING}px`,
            height: `${box.height + 2 * PADDING}px`,
          })}
          @click=${() => pick(flag)}
        >
          ${flag.tone === "pass" ? "" : html`<span>${icon(ICONS[flag.tone])}</span>`}
        </button>`,
    );
}
