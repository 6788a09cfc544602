import { html, type TemplateResult } from "lit";
import { ArrowLeft, Layers, Paperclip, StickyNote, TriangleAlert, type IconNode } from "lucide";
import { button, icon } from "../controls";
import type { LinkedFile } from "./files";
import type { Section } from "./sidebar";
import type { Spread } from "./spread";

function count(number: number, noun: string): string {
  return `${number} ${noun}${number === 1 ? "" : "s"}`;
}

/** What the file holds that its sheets do not show, each as a button to its list. */
export function holdings(
  { file }: Spread,
  linked: readonly LinkedFile[],
  show: (section: Section) => void,
): unknown {
  if (!file?.contents || !file.layers) {
    return "";
  }
  const { contents, layers } = file;
  const chip = (number: number, words: string, shape: IconNode, section: Section) =>
    number > 0 ? button(words, shape, () => show(section), { showLabel: true }) : "";
  const notes = contents.notes.length;
  const files = contents.files.length + linked.length;
  const off = layers.all.filter((layer) => !layers.isOn(layer)).length;
  return html`<div class="group holdings end" role="group" aria-label="Also in the file">
    ${chip(notes, count(notes, "note") + (contents.complete ? "" : " so far"), StickyNote, "Notes")}
    ${chip(files, count(files, "file"), Paperclip, "Files")}
    ${chip(off, `${count(off, "layer")} off`, Layers, "Layers")}
  </div>`;
}

export function attachmentBar(name: string, back: () => void): TemplateResult {
  return html`<div class="bar notice">
    ${button("Back to the drawing", ArrowLeft, back, { showLabel: true })}
    <span class="words">Attachment: <b>${name}</b></span>
  </div>`;
}

/** Says so if what is on the screen is not all of the sheet, or not the sheet as it was sent. */
export function caveats({ file, earlierFile, mode, page }: Spread, earlier: string): unknown {
  const lacking = (causes: string[] | undefined, subject: string) =>
    causes?.length
      ? html`<div class="bar notice fault" role="alert">
          ${icon(TriangleAlert)}
          <span
            ><b>Part of ${subject} could not be drawn:</b> ${causes.join("; ")}. Do not take it as
            complete.</span
          >
        </div>`
      : "";
  const layers = file?.layers;
  return [
    lacking(file?.omissions.of(page), "this page"),
    mode === "alone" ? "" : lacking(earlierFile?.omissions.of(page), `this page of ${earlier}`),
    layers?.chosen
      ? html`<div class="bar notice">
          ${icon(Layers)}
          <span>You have switched layers. What is stamped is the drawing as it was sent.</span>
          <button type="button" class="control link" @click=${() => layers.reset()}>
            Show it as sent
          </button>
        </div>`
      : "",
  ];
}

export function failureMessage(subject: string, failure: string): TemplateResult {
  return html`<p class="message" role="alert">
    ${icon(TriangleAlert)}<span><b>The ${subject} cannot be shown.</b><br />${failure}</span>
  </p>`;
}
