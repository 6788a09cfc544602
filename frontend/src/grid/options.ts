import { html, type TemplateResult } from "lit";
import { ifDefined } from "lit/directives/if-defined.js";
import { styleMap } from "lit/directives/style-map.js";
import type { Writing } from "./writing.js";

/** The choices that suit what is being written, at this place in the table's frame. */
export function optionList(
  writing: Writing,
  label: string,
  place: { top: number; left: number },
  pick: (option: string) => void,
): TemplateResult {
  return html`<div
    role="listbox"
    id="options"
    aria-label=${label}
    style=${styleMap({ top: `${place.top}px`, left: `${place.left}px` })}
    @mousedown=${(event: Event) => event.preventDefault()}
  >
    ${writing.offered.map(
      (option) =>
        html`<div
          role="option"
          id=${ifDefined(option === writing.picked ? "picked" : undefined)}
          aria-selected=${option === writing.picked}
          @click=${() => pick(option)}
        >
          ${option}
        </div>`,
    )}
  </div>`;
}
