import { html } from "lit";
import { guard } from "lit/directives/guard.js";
import { styleMap } from "lit/directives/style-map.js";
import { until } from "lit/directives/until.js";
import type { Frame } from "./camera";
import type { PageText } from "./page-text";
import type { PdfFile } from "./pdf-file";
import type { Sheet } from "./sheet";

function lines({ lines }: PageText): unknown {
  return lines.map(({ words, font, matrix }) => {
    const style = styleMap({ font, transform: `matrix(${matrix.join()})` });
    return html`<span style=${style}>${words}</span><br />`;
  });
}

/** The page's words, unseen but in their places, for the browser to select and copy. */
export function textLayer(file: PdfFile, sheet: Sheet, { x, y, scale }: Frame): unknown {
  const transform = `translate(${x}px, ${y}px) scale(${scale}) matrix(${sheet.transform.join()})`;
  const read = () => file.text(sheet.number).then(lines, () => "");
  return html`<div class="text-layer" style=${styleMap({ transform })}>
    ${guard([file, sheet.number], () => until(read(), ""))}
  </div>`;
}
