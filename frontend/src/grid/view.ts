// Which rows and columns are shown, in what order, and which of their cells are chosen.
import { newKey, textOf, type Row } from "./rows.js";

/** By key and column, so that it stays on its cell when other rows come and go. */
interface Cell {
  row: string;
  column: number;
}

/** Places among the rows and columns shown, both ends included. */
export interface Range {
  top: number;
  bottom: number;
  left: number;
  right: number;
}

const WORDS = new Intl.Collator("en", { numeric: true });

function compare(one: string, other: string): number {
  const difference = Number(one) - Number(other);
  return Number.isNaN(difference) ? WORDS.compare(one, other) : difference;
}

function clamp(place: number, length: number): number {
  return Math.max(0, Math.min(place, length - 1));
}

/** Sorting and filtering are done once, when asked for: a row does not flee as it is edited. */
export class View {
  rows: Row[] = [];
  columns: number[] = [];
  /** The key of the blank last line, which becomes a row when something is put into it. */
  spare = newKey();
  sorting?: { column: number; descending: boolean };
  active: Cell = { row: "", column: 0 };

  private anchor = this.active;
  private ranks?: Map<string, number>;
  private excluded = new Set<string>();
  private places = new Map<string, number>();

  get y(): number {
    return this.places.get(this.active.row) ?? 0;
  }

  get x(): number {
    return Math.max(0, this.columns.indexOf(this.active.column));
  }

  get row(): Row | undefined {
    return this.rows[this.y];
  }

  get range(): Range {
    const y = this.places.get(this.anchor.row) ?? this.y;
    const x = this.columns.includes(this.anchor.column)
      ? this.columns.indexOf(this.anchor.column)
      : this.x;
    return {
      top: Math.min(y, this.y),
      bottom: Math.max(y, this.y),
      left: Math.min(x, this.x),
      right: Math.max(x, this.x),
    };
  }

  /** The chosen rows, without the spare line. */
  get chosen(): Row[] {
    const { top, bottom } = this.range;
    return this.rows.slice(top, bottom + 1).filter((row) => row.key !== this.spare);
  }

  /** @param writing keeps the active row in its place, even if a colleague has deleted it */
  show(all: Row[], withSpare: boolean, writing: boolean): void {
    const { y, row: held, ranks } = this;
    if (all.some((row) => row.key === this.spare)) this.spare = newKey();
    this.rows = all.filter((row) => !this.excluded.has(row.key));
    if (ranks) {
      const rank = (row: Row) => ranks.get(row.key) ?? ranks.size;
      this.rows.sort((one, other) => rank(one) - rank(other));
    }
    if (withSpare) this.rows.push({ key: this.spare, cells: [] });
    if (writing && held && !this.rows.some((row) => row.key === held.key)) {
      this.rows.splice(Math.min(y, this.rows.length - 1), 0, held);
    }
    this.places = new Map(this.rows.map((row, place) => [row.key, place]));
    if (!this.places.has(this.active.row) || !this.columns.includes(this.active.column)) {
      this.go(this.places.get(this.active.row) ?? y, this.x);
    }
  }

  placeOf(key: string): number | undefined {
    return this.places.get(key);
  }

  go(y: number, x: number, extend = false): void {
    this.active = {
      row: this.rows[clamp(y, this.rows.length)]?.key ?? "",
      column: this.columns[clamp(x, this.columns.length)] ?? 0,
    };
    if (!extend) this.anchor = this.active;
  }

  /** Chooses a range, with its first cell active. */
  choose({ top, bottom, left, right }: Range): void {
    this.go(bottom, right);
    this.go(top, left, true);
  }

  /** Ascending, then descending, then as entered. Blanks go last. */
  sort(all: Row[], column: number): void {
    const again = this.sorting?.column === column;
    this.sorting = again && this.sorting?.descending ? undefined : { column, descending: again };
    const sorted = all.toSorted((a, b) => {
      const [one, other] = [textOf(a, column), textOf(b, column)];
      if (one === "" || other === "") return Number(one === "") - Number(other === "");
      return again ? compare(other, one) : compare(one, other);
    });
    this.ranks = this.sorting && new Map(sorted.map((row, rank) => [row.key, rank]));
    this.anchor = this.active;
  }

  /** Keeps the rows that hold all the words and, if asked, need attention. */
  filter(all: Row[], text: string, onlyMarked: boolean): void {
    const words = text.toLowerCase().split(/\s+/);
    const matches = (row: Row) => {
      const cells = row.cells.join("\t").toLowerCase();
      return words.every((word) => cells.includes(word)) && (!onlyMarked || row.status);
    };
    this.excluded = new Set(all.filter((row) => !matches(row)).map((row) => row.key));
    this.anchor = this.active;
  }
}
