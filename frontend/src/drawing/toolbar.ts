import { html, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import {
  ChevronDown,
  ChevronLeft,
  ChevronRight,
  ChevronUp,
  Expand,
  Shrink,
  Maximize,
  RotateCw,
  ZoomIn,
  ZoomOut,
} from "lucide";
import { button } from "../controls";
import { ZOOM_STEP, type Camera } from "./camera";
import { SHAPES } from "./markup";
import type { Spread } from "./spread";
import type { TextSearch } from "./text-search";
import { MEASURES, POINTERS, TOOLS, type Tool } from "./tools";

export function pageControls(spread: Spread, turnTo: (page: number) => void): TemplateResult {
  const { page, pageCount } = spread;
  const typed = (event: Event) => {
    const field = event.target as HTMLInputElement;
    turnTo(Number.parseInt(field.value) || page);
    field.value = String(spread.page);
  };
  return html`<div class="group" role="group" aria-label="Pages">
    ${button("Previous page", ChevronLeft, () => turnTo(page - 1), { key: "Page Up", unavailable: page <= 1 })}
    <input
      class="page"
      aria-label="Page"
      inputmode="numeric"
      .value=${String(page)}
      @change=${typed}
    />
    <span class="figure">of ${pageCount || "–"}</span>
    ${button("Next page", ChevronRight, () => turnTo(page + 1), { key: "Page Down", unavailable: page >= pageCount })}
  </div>`;
}

/** The zoom is not told while a preview, whose true size is unknown, stands in for the sheet. */
export function viewControls(camera: Camera, sized: boolean, rotate: () => void): TemplateResult {
  return html`<div class="group" role="group" aria-label="View">
    ${button("Zoom out", ZoomOut, () => camera.zoom(1 / ZOOM_STEP), { key: "−" })}
    <span class="figure zoom">${camera.ready && sized ? `${camera.percent}%` : ""}</span>
    ${button("Zoom in", ZoomIn, () => camera.zoom(ZOOM_STEP), { key: "+" })}
    ${button("Fit the sheet", Maximize, () => camera.fit(), { key: "0" })}
    ${button("Rotate", RotateCw, rotate, { key: "R" })}
  </div>`;
}

export function fullScreenControl(full: boolean, toggle: () => void): unknown {
  return document.fullscreenEnabled
    ? button("Full screen", full ? Shrink : Expand, toggle, { key: "F", pressed: full })
    : "";
}

export function toolControls(
  current: Tool,
  marking: boolean,
  pointing: boolean,
  toggle: (tool: Tool) => void,
): TemplateResult {
  const choice = (tool: Tool) => {
    const { label, icon, key } = TOOLS[tool];
    return button(label, icon, () => toggle(tool), { key, pressed: tool === current });
  };
  const group = (name: string, tools: readonly Tool[]) =>
    html`<div class="group tools" role="group" aria-label=${name}>
      <span class="quiet" aria-hidden="true">${name}</span>${tools.map(choice)}
    </div>`;
  return html`<div class="group">${choice("pan")}${choice("text")}</div>
    ${pointing ? group("Datasheet", POINTERS) : ""} ${marking ? group("Mark", SHAPES) : ""}
    ${group("Measure", MEASURES)}`;
}

export function searchControls(search: TextSearch, { file, page }: Spread): TemplateResult {
  const typed = (event: Event) => {
    if (file?.document) {
      search.find((event.target as HTMLInputElement).value, file, page);
    }
  };
  const pressed = (event: KeyboardEvent) => {
    if (event.key === "Enter") {
      search.step(event.shiftKey ? -1 : 1);
    }
  };
  const unavailable = search.hits.length === 0;
  return html`<div class="group end" role="search" aria-label="Drawing text">
    <span class="figure" role="status">${search.status}</span>
    <input
      type="search"
      aria-label="Find text"
      placeholder="Find text"
      maxlength="200"
      ?disabled=${!file?.document}
      .value=${live(search.query)}
      @input=${typed}
      @keydown=${pressed}
    />
    ${button("Previous match", ChevronUp, () => search.step(-1), { key: "Shift+Enter", unavailable })}
    ${button("Next match", ChevronDown, () => search.step(1), { key: "Enter", unavailable })}
  </div>`;
}
