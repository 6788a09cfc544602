import type { PDFPageProxy } from "pdfjs-dist";
import type { TextItem } from "pdfjs-dist/types/src/display/api";
import { boxAround, type Box } from "./geometry";
import { blankCanvas } from "./sheet";

/** A stretch of text in one font, and where it starts in the page's text. */
interface Run {
  readonly item: TextItem;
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

/** The text of a page, and where each character lies. */
export class PageText {
  private text = "";
  private readonly runs: Run[] = [];

  static async read(page: PDFPageProxy): Promise<PageText> {
    const { items, styles } = await page.getTextContent();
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
    return result;
  }

  get empty(): boolean {
    return this.runs.length === 0;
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
