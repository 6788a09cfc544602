import type { PDFPageProxy } from "pdfjs-dist";
import type { TextItem } from "pdfjs-dist/types/src/display/api";
import { annotationsOf, type Annotation } from "./annotations";
import { boxAround, type Box } from "./geometry";
import { blankCanvas } from "./sheet";

/** A stretch of text in one font, and where it starts in the page's text. */
interface Run {
  readonly item: Pick<TextItem, "str" | "dir" | "transform" | "width" | "height">;
  readonly font: string;
  readonly start: number;
}

const ruler = blankCanvas({ width: 1, height: 1 });

/** The share of a run's length that its first characters take, judged by a similar font. */
function share({ item, font }: Run, characters: number): number {
  ruler.font = `20px ${font}`;
  const whole = ruler.measureText(item.str).width;
  return whole && ruler.measureText(item.str.slice(0, Math.max(0, characters))).width / whole;
}

function outline(run: Run, begin: number, end: number): Box {
  const { transform, width, height, dir } = run.item;
  const [a = 1, b = 0, c = 0, d = 1, x = 0, y = 0] = transform as number[];
  const along = width / (Math.hypot(a, b) || 1);
  const up = height / (Math.hypot(c, d) || 1);
  const lengths =
    dir === "ltr"
      ? [share(run, begin - run.start), share(run, end - run.start)]
      : dir === "ttb"
        ? [-0.5, 0.5]
        : [0, 1];
  const heights = dir === "ttb" ? [-1, 0] : [-0.25, 0.95];
  return boxAround(
    ...lengths.flatMap((s) =>
      heights.map((t) => ({
        x: x + a * along * s + c * up * t,
        y: y + b * along * s + d * up * t,
      })),
    ),
  );
}

/** An annotation's words as a line that fills its rectangle, along the longer side. */
function lineOf({ words, box, field }: Annotation): Run["item"] {
  const { x, y, width, height } = box;
  const upward = !field && words.length > 2 && height > width;
  const size = Math.max(upward ? width : height, 1) / 1.2;
  return {
    str: words.replace(/\s+/g, " "),
    dir: "ltr",
    transform: upward ? [0, 1, -1, 0, x + width - size / 4, y] : [1, 0, 0, 1, x, y + size / 4],
    width: upward ? height : width,
    height: size,
  };
}

/** Words, and the matrix that lays them on the page when they are set in `font` from the origin. */
export interface Line {
  readonly words: string;
  readonly font: string;
  readonly matrix: number[];
}

/**
 * The text of a page, and where each character lies. AutoCAD draws its stroke fonts as lines and
 * gives their words in annotations, so those count, as do notes and the values of a form.
 */
export class PageText {
  private text = "";
  private readonly runs: Run[] = [];
  private lettered = false;

  static async read(page: PDFPageProxy): Promise<PageText> {
    const [{ items, styles }, annotations] = await Promise.all([
      page.getTextContent(),
      annotationsOf(page),
    ]);
    const result = new PageText();
    for (const item of items) {
      if ("str" in item) {
        if (item.str.trim()) {
          result.runs.push({
            item,
            font: styles[item.fontName]?.fontFamily ?? "sans-serif",
            start: result.text.length,
          });
        }
        result.text += item.hasEOL ? `${item.str}\n` : item.str;
      }
    }
    result.lettered = result.runs.length > 0 || annotations.some((each) => each.lettering);
    for (const annotation of annotations.filter((each) => each.words)) {
      const item = lineOf(annotation);
      result.text += "\n";
      result.runs.push({ item, font: "sans-serif", start: result.text.length });
      result.text += item.str;
    }
    return result;
  }

  /** True of a scan, even one with a note on it. */
  get empty(): boolean {
    return !this.lettered;
  }

  get lines(): Line[] {
    return this.runs.map(({ item, font }) => {
      const [a = 1, b = 0, c = 0, d = 1, x = 0, y = 0] = item.transform as number[];
      ruler.font = `20px ${font}`;
      const along = item.width / (Math.hypot(a, b) || 1) / (ruler.measureText(item.str).width || 1);
      const up = item.height / (Math.hypot(c, d) || 1);
      // A line of text hangs from its top left corner, and its y runs downwards.
      const top = [x + 0.85 * c * up, y + 0.85 * d * up];
      const matrix = [a * along, b * along, (-c * up) / 20, (-d * up) / 20, ...top];
      return { words: item.str, font: `20px/1 ${font}`, matrix };
    });
  }

  /** For each match, the boxes that cover it in the page's user space. */
  *find(pattern: RegExp): Generator<Box[]> {
    for (const match of this.text.matchAll(pattern)) {
      const end = match.index + match[0].length;
      yield this.runs
        .filter(({ start, item }) => start < end && start + item.str.length > match.index)
        .map((run) => outline(run, match.index, end));
    }
  }
}
