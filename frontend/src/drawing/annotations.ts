import type { PDFPageProxy } from "pdfjs-dist";
import { boxAround, type Box } from "./geometry";

/** A file inside a PDF, as pdf.js gives it. */
export interface EmbeddedFile {
  readonly filename: string;
  readonly content?: Uint8Array | null;
}

/** What is used of pdf.js's account of an annotation. */
interface Data {
  readonly id: string;
  readonly subtype: string | null;
  readonly rect: [number, number, number, number];
  readonly annotationFlags: number;
  readonly titleObj?: { str: string };
  readonly contentsObj?: { str: string };
  readonly richText?: { str?: string } | null;
  readonly fieldType?: string;
  readonly fieldValue?: string | string[] | null;
  readonly file?: EmbeddedFile;
}

export interface Annotation {
  readonly id: string;
  readonly page: number;
  /** In the page's user space. */
  readonly box: Box;
  /** What to call it, as "Note" or "Stamp". */
  readonly kind: string;
  readonly author: string;
  readonly words: string;
  /** Whether it only spells out lettering that AutoCAD drew with a stroke font. */
  readonly lettering: boolean;
  /** Whether it is a field of a form. */
  readonly field: boolean;
  /** Whether the file keeps it off the screen. */
  readonly hidden: boolean;
  readonly file?: EmbeddedFile;
}

const INVISIBLE_HIDDEN_OR_NO_VIEW = 0b100011;
const KINDS: Partial<Record<string, string>> = {
  Text: "Note",
  FreeText: "Text",
  FileAttachment: "Attached file",
  Square: "Box",
  Polygon: "Outline",
  PolyLine: "Line",
  Ink: "Freehand",
  StrikeOut: "Struck out",
};
/** The codes in AutoCAD's text for a diameter, a degree, plus-minus, and under- and overlining. */
const CODES: Partial<Record<string, string>> = { c: "Ø", d: "°", p: "±", u: "", o: "" };

function wordsOf({ subtype, fieldType, fieldValue, contentsObj, richText }: Data): string {
  if (subtype === "Widget") {
    return fieldType === "Tx" || fieldType === "Ch" ? [fieldValue ?? []].flat().join(" ") : "";
  }
  return [contentsObj?.str, richText?.str].find(Boolean) ?? "";
}

/** All annotations of a page but links and pop-up windows, whether they show or not. */
export async function annotationsOf(page: PDFPageProxy): Promise<Annotation[]> {
  const all = (await page.getAnnotations({ intent: "any" })) as Data[];
  return all
    .filter(({ subtype }) => subtype !== "Link" && subtype !== "Popup")
    .map((data) => {
      const [left, bottom, right, top] = data.rect;
      const author = data.titleObj?.str ?? "";
      const lettering = author === "AutoCAD SHX Text" && data.subtype === "Square";
      const words = wordsOf(data).trim();
      return {
        id: `${page.pageNumber}/${data.id}`,
        page: page.pageNumber,
        box: boxAround({ x: left, y: bottom }, { x: right, y: top }),
        kind: KINDS[data.subtype ?? ""] ?? data.subtype ?? "Mark",
        author,
        words: lettering
          ? words.replace(/%%(.)/g, (code, letter: string) => CODES[letter.toLowerCase()] ?? code)
          : words,
        lettering,
        field: data.subtype === "Widget",
        hidden: (data.annotationFlags & INVISIBLE_HIDDEN_OR_NO_VIEW) !== 0,
        file: data.file,
      };
    });
}
