// What can be done to the chosen cells, each as one change.
import { newKey, textOf, type Change, type Column, type Entry, type Row } from "./rows.js";
import type { Range, View } from "./view.js";

/** A cell of tab-separated text, quoted as spreadsheets do, and what ends it. */
const CELL = /(?:"((?:[^"]|"")*)"(?=[\t\n]|$)|([^\t\n]*))(\t|\n|$)/y;

export function parse(clipboard: string): string[][] {
  const text = clipboard.replace(/\r\n?/g, "\n").replace(/\n$/, "");
  const lines: string[][] = [[]];
  CELL.lastIndex = 0;
  for (let found = CELL.exec(text); found; found = CELL.exec(text)) {
    lines.at(-1)?.push(found[1]?.replaceAll('""', '"') ?? found[2] ?? "");
    if (found[3] === "") break;
    if (found[3] === "\n") lines.push([]);
  }
  return lines;
}

function chosenColumns(view: View): number[] {
  return view.columns.slice(view.range.left, view.range.right + 1);
}

export function copy(view: View): string {
  const quoted = (text: string) =>
    /["\t\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
  const columns = chosenColumns(view);
  return view.chosen
    .map((row) => columns.map((column) => quoted(textOf(row, column))).join("\t"))
    .join("\n");
}

function entries(rows: Row[], columns: number[], text: (y: number, x: number) => string): Entry[] {
  return rows
    .flatMap((row, y) =>
      columns.map((column, x) => ({
        row: row.key,
        column,
        text: text(y, x),
        was: textOf(row, column),
      })),
    )
    .filter((entry) => entry.text !== entry.was);
}

/** Puts a text into the active cell. */
export function enter(view: View, text: string): Change {
  const set = entries(view.row ? [view.row] : [], [view.active.column], () => text);
  return { set, add: set.length > 0 && view.active.row === view.spare ? [view.spare] : [] };
}

export function clear(view: View): Change {
  return { set: entries(view.chosen, chosenColumns(view), () => "") };
}

/** Copies the first chosen row into the others, or the row above into a single one; never ids. */
export function fillDown(view: View, all: Column[]): Change {
  const { top, bottom } = view.range;
  const source = view.rows[top === bottom ? top - 1 : top];
  const columns = chosenColumns(view).filter((column) => !all[column]?.id);
  if (!source) return {};
  const rows = top === bottom && view.row ? [view.row] : view.chosen;
  const set = entries(rows, columns, (_, x) => textOf(source, columns[x] ?? 0));
  return { set, add: set.some((entry) => entry.row === view.spare) ? [view.spare] : [] };
}

export function duplicate(view: View, all: Column[]): Change {
  const { chosen } = view;
  const copies = chosen.map(() => ({ key: newKey(), cells: [] }));
  const set = entries(copies, [...all.keys()], (y, x) => {
    const text = textOf(chosen[y], x);
    return all[x]?.id && text ? `${text} copy` : text;
  });
  return { add: copies.map((row) => row.key), after: chosen.at(-1)?.key, set };
}

function refusal(block: string[][], width: number, columns: (Column | undefined)[]) {
  if (width > columns.length) {
    return `the copied cells are ${width} columns wide, and there is room for ${columns.length} from here.`;
  }
  const headings = new Set(columns.flatMap((each) => (each ? [each.label, each.heading] : [])));
  const isHeading = (text: string) =>
    [...headings].some((heading) => heading.toLowerCase() === text.trim().toLowerCase());
  if (block.length > 1 && block[0]?.some(isHeading)) {
    return "the first row holds headings. Copy the cells without it, or use Paste above, which matches columns by their headings.";
  }
  const figures = block.flatMap((line) => line.filter((_, x) => columns[x]?.numeric));
  const grouped = figures.find((text) => /^\s*-?[1-9]\d{0,2}\.\d{3}\s*$/.test(text));
  return grouped && figures.some((text) => /\d,\d/.test(text))
    ? `among decimal commas, ${grouped} may mean thousands. Use Paste above, with the headings.`
    : undefined;
}

/**
 * Pastes from the first chosen cell, with new rows as needed, and over and over if the block fits
 * the chosen cells evenly. Gives the reason instead if anything would be lost or misread.
 */
export function paste(view: View, all: Column[], text: string): [Change, Range] | string {
  const block = parse(text);
  const blockWidth = block.reduce((most, line) => Math.max(most, line.length), 0);
  const { top, left, right } = view.range;
  const room = view.columns.slice(left).map((column) => all[column]);
  const reason = refusal(block, blockWidth, room);
  if (reason) return `Nothing was pasted: ${reason}`;

  const tiled = (chosen: number, copied: number) => (chosen % copied === 0 ? chosen : copied);
  const height = tiled(Math.max(1, view.chosen.length), block.length);
  const width = tiled(right - left + 1, blockWidth);
  const rows = view.rows.slice(top, top + height);
  const add = rows.filter((row) => row.key === view.spare).map((row) => row.key);
  while (rows.length < height) {
    const key = newKey();
    add.push(key);
    rows.push({ key, cells: [] });
  }
  const columns = view.columns.slice(left, left + width);
  const set = entries(rows, columns, (y, x) => block[y % block.length]?.[x % blockWidth] ?? "");
  return [
    { add, set },
    { top, bottom: top + height - 1, left, right: left + width - 1 },
  ];
}
