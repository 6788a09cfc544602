// The bar above a table.
import { html, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import {
  ArrowDownToLine,
  ArrowUpDown,
  CopyPlus,
  Redo2,
  Trash2,
  TriangleAlert,
  Undo2,
  WandSparkles,
} from "lucide";
import { button } from "../controls.js";
import * as ranges from "./ranges.js";
import type { Change } from "./rows.js";
import type { Sheet } from "./sheet.js";

/** Does something to the sheet, and shows the result; `stay` leaves the keyboard where it is. */
type Act = (action: () => void, stay?: boolean) => void;

function editing(sheet: Sheet, act: Act): TemplateResult {
  const { view, cells } = sheet;
  const make = (change: () => Change) => () => act(() => sheet.make(change()));
  const keys = () => view.chosen.map((row) => row.key);
  const mend = make(() => ({ mend: keys() }));
  const fill = make(() => ranges.fillDown(view, cells.columns));
  const duplicate = make(() => ranges.duplicate(view, cells.columns));
  const remove = make(() => ({ remove: keys() }));
  const undo = make(() => ({ history: "undo" }));
  const redo = make(() => ({ history: "redo" }));
  const unavailable = view.chosen.length === 0;
  return html`<span class="group end">
    ${button("Set to what would pass", WandSparkles, mend, { unavailable, showLabel: true })}
    ${button("Fill down", ArrowDownToLine, fill, { key: "Ctrl+D", showLabel: true })}
    ${button("Duplicate rows", CopyPlus, duplicate, { unavailable })}
    ${button("Delete rows", Trash2, remove, { unavailable })}
    ${button("Undo", Undo2, undo, { key: "Ctrl+Z" })}
    ${button("Redo", Redo2, redo, { key: "Ctrl+Y" })}
  </span>`;
}

export function tools(sheet: Sheet, label: string, act: Act): TemplateResult {
  const { view, words, onlyMarked } = sheet;
  const shown = view.rows.filter((row) => row.key !== view.spare).length;
  const all = sheet.rows.all.length;
  const filter = ({ target }: Event) =>
    act(() => sheet.filter((target as HTMLInputElement).value, onlyMarked), true);
  const toggle = () => act(() => sheet.filter(words, !onlyMarked));
  const sort = () => act(() => sheet.sort(view.active.column));
  return html`<div class="bar">
    <span class="group">
      <input
        type="search"
        placeholder="Filter"
        aria-label="Filter ${label}"
        .value=${live(words)}
        @input=${filter}
      />
      ${
        sheet.readOnly
          ? nothing
          : button("Only rows that need attention", TriangleAlert, toggle, { pressed: onlyMarked })
      }
      ${button("Sort by this column", ArrowUpDown, sort)}
      <span class="quiet" role="status">${shown < all ? `${shown} of ${all} shown` : ""}</span>
    </span>
    ${sheet.readOnly ? nothing : editing(sheet, act)}
  </div>`;
}
