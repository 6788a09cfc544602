import { html, type TemplateResult } from "lit";
import { styleMap } from "lit/directives/style-map.js";
import { Columns2, File, Layers, TriangleAlert, type IconNode } from "lucide";
import { button, icon } from "../controls";
import { cssColour, type Ink } from "./overlay";
import type { Mode, Spread } from "./spread";

/** Sheets whose sides differ by fewer points than this are the same size. */
const SIZE_SLACK = 2;

/** What the user should know before trusting the comparison of this page. */
function caveat(
  { mode, sheet, earlierSheet, page }: Spread,
  earlier: string,
  later: string,
): string | undefined {
  if (mode === "alone" || (!sheet && !earlierSheet)) {
    return undefined;
  }
  if (!sheet || !earlierSheet) {
    return `${sheet ? earlier : later} has no page ${page}.`;
  }
  const difference = Math.max(
    Math.abs(sheet.width - earlierSheet.width),
    Math.abs(sheet.height - earlierSheet.height),
  );
  return difference < SIZE_SLACK
    ? undefined
    : "The sheets differ in size; their top left corners are aligned.";
}

function warning(text: string): TemplateResult {
  return html`<span class="warning" role="alert">${icon(TriangleAlert)}${text}</span>`;
}

function swatch(ink: Ink, meaning: string): TemplateResult {
  return html`<span
    ><span class="swatch" style=${styleMap({ background: cssColour(ink) })}></span>${meaning}</span
  >`;
}

export function comparisonBar(spread: Spread, earlier: string, later: string): TemplateResult {
  const failure = spread.earlierFile?.failure;
  if (failure) {
    return html`<div class="bar">
      ${warning(`${earlier} cannot be compared, so ${later} is shown alone. ${failure}`)}
    </div>`;
  }
  const choice = (mode: Mode, label: string, shape: IconNode) =>
    button(label, shape, () => spread.choose(mode), {
      pressed: mode === spread.mode,
      showLabel: true,
    });
  const note = caveat(spread, earlier, later);
  return html`<div class="bar">
    <div class="group" role="group" aria-label="Comparison">
      ${choice("overlay", "Overlay", Layers)} ${choice("side-by-side", "Side by side", Columns2)}
      ${choice("alone", `${later} alone`, File)}
    </div>
    ${note && warning(note)}
    ${
      spread.mode === "overlay"
        ? html`<div class="group legend end">
            ${swatch("removed", `Only in ${earlier}`)} ${swatch("added", `Only in ${later}`)}
            ${swatch("unchanged", "In both")} ${swatch("highlight", "Changed area")}
          </div>`
        : ""
    }
  </div>`;
}
