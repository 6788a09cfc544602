import { html, type TemplateResult } from "lit";
import type { Annotation } from "./annotations";
import { onScreen, type Camera } from "./camera";
import { flagMarkers, type Flag } from "./flags";
import type { Gestures } from "./gestures";
import { bubble, draftMarker, hitMarkers, noteMarkers, pinMarkers, type Pin } from "./markers";
import { completed, isShape } from "./markup";
import type { Measuring } from "./measuring";
import type { Mover } from "./mover";
import type { PdfFile } from "./pdf-file";
import type { Sheet } from "./sheet";
import { textLayer } from "./text-layer";
import type { TextSearch } from "./text-search";

/** The viewer's parts that have something to show on a sheet. */
interface Parts {
  readonly camera: Camera;
  readonly gestures: Gestures;
  readonly measuring: Measuring;
  readonly mover: Mover;
  readonly search: TextSearch;
}

/** Things of one kind on the drawing, of which the user can pick one. */
interface Pickable<T> {
  readonly all: readonly T[];
  readonly pickedId: string | undefined;
  readonly pick: (one: T) => void;
}

interface Shown {
  readonly pins: Pickable<Pin>;
  readonly flags: Pickable<Flag>;
  readonly notes: Omit<Pickable<Annotation>, "all">;
  /** On the full screen there is no list of comments to read the picked one in. */
  readonly withText: boolean;
}

/** All that lies over a sheet, from the bottom up. */
export function sheetMarkers(
  file: PdfFile,
  sheet: Sheet,
  { camera, gestures, measuring, mover, search }: Parts,
  { pins, flags, notes, withText }: Shown,
): TemplateResult {
  const { frame } = camera;
  const { tool, draft } = gestures;
  const selectedId = pins.pickedId;
  const read =
    withText && pins.all.find(({ id, mark }) => id === selectedId && mark.page === sheet.number);
  return html`${hitMarkers(search, sheet, camera)}
    ${tool === "text" ? textLayer(file, sheet, frame) : ""}
    ${measuring.markers(sheet, frame, tool, draft)}
    ${flagMarkers(flags.all, flags.pickedId, sheet, frame, flags.pick)}
    ${pinMarkers(pins.all, { sheet, camera, mover, selectedId, pick: pins.pick })}
    ${noteMarkers(file.contents?.notesOn(sheet.number) ?? [], notes.pickedId, sheet, camera, notes.pick)}
    ${read && read.text && read.grip !== "always" ? bubble(read.label, read.text, onScreen(sheet.locate(read.mark), frame), frame) : ""}
    ${isShape(tool) ? draftMarker(tool, completed(tool, draft, sheet, frame.scale), sheet, camera) : ""}
    ${tool === "table" ? draftMarker("box", draft, sheet, camera) : ""}
    <div class="sight"></div>`;
}
