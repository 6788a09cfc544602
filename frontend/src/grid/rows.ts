// A table's rows: those that the server has confirmed, under the changes that are on their way.

export interface Column {
  label: string;
  heading: string;
  help: string;
  /** What a blank stands for. */
  hint: string;
  options: string[];
  numeric: boolean;
  /** Whether it names the rows. */
  id: boolean;
}

export interface Mark {
  tone: "invalid" | "fail" | "missing-data" | "review" | "derived";
  text: string;
}

export interface Row {
  key: string;
  cells: string[];
  status?: Mark;
  /** By column. */
  marks?: Record<number, Mark>;
}

export interface Entry {
  row: string;
  column: number;
  text: string;
  /** The text that it replaces. */
  was: string;
}

/** One act of the user's, which is undone as one. */
export interface Change {
  /** New rows, which go after the row `after`, or last. */
  add?: string[];
  after?: string;
  set?: Entry[];
  remove?: string[];
  /** Rows to set to what would pass. */
  mend?: string[];
  history?: "undo" | "redo";
}

/** How the server's rows differ from those that it sent before. */
export interface Patch {
  /** The last change that it has had. */
  serial: number;
  rows: Row[];
  order?: { at: number; drop: number; keys: string[] };
}

export function newKey(): string {
  return [...crypto.getRandomValues(new Uint32Array(2))].map((part) => part.toString(36)).join("");
}

export function textOf(row: Row | undefined, column: number): string {
  return row?.cells[column] ?? "";
}

export class Rows {
  /** As the user is to see them. */
  all: Row[] = [];

  private keys: string[] = [];
  /** Deleted rows stay here, since typing into one brings it back. */
  private readonly known = new Map<string, Row>();
  private pending: (Change & { serial: number })[] = [];
  private serial = 0;

  get unconfirmed(): Change[] {
    return this.pending;
  }

  find(key: string): Row | undefined {
    return this.all.find((row) => row.key === key);
  }

  /** Before the server sends all its rows afresh. */
  forget(): void {
    this.keys = [];
  }

  take({ serial, rows, order }: Patch): void {
    rows.forEach((row) => this.known.set(row.key, row));
    if (order) {
      const rest = this.keys.slice(order.at + order.drop);
      this.keys = this.keys.slice(0, order.at).concat(order.keys, rest);
    }
    this.pending = this.pending.filter((change) => change.serial > serial);
    this.replay();
  }

  /** Shows a change at once, and gives it as the server is to have it. */
  make(change: Change): Change {
    const numbered = { ...change, serial: ++this.serial };
    this.pending.push(numbered);
    this.replay();
    return numbered;
  }

  /** What is left to do of an earlier page's change, without undoing anyone's later work. */
  remainder({ add = [], after, set = [], remove = [] }: Change): Change | undefined {
    const rows = new Map(this.all.map((row) => [row.key, row]));
    const left = {
      add: add.filter((key) => !rows.has(key)),
      after,
      set: set.filter(
        ({ row, column, was }) =>
          (rows.has(row) || add.includes(row)) && textOf(rows.get(row), column) === was,
      ),
      remove: remove.filter((key) => rows.has(key)),
    };
    return left.add.length + left.set.length + left.remove.length > 0 ? left : undefined;
  }

  private replay(): void {
    let keys = new Set(this.keys);
    const edited = new Map<string, Row>();
    const row = (key: string) => edited.get(key) ?? this.known.get(key) ?? { key, cells: [] };
    for (const { add = [], after, set = [], remove = [] } of this.pending) {
      if (after !== undefined) {
        keys = new Set([...keys].flatMap((key) => (key === after ? [key, ...add] : [key])));
      }
      add.forEach((key) => keys.add(key));
      for (const entry of set) {
        const cells = [...row(entry.row).cells];
        cells[entry.column] = entry.text;
        edited.set(entry.row, { ...row(entry.row), cells });
        keys.add(entry.row);
      }
      remove.forEach((key) => keys.delete(key));
    }
    this.all = [...keys].map(row);
  }
}
