// A table as it is being edited, apart from how it is drawn.
import { Cells, widthOf } from "./cells.js";
import * as ranges from "./ranges.js";
import { Rows, textOf, type Change, type Column, type Patch } from "./rows.js";
import { View } from "./view.js";
import { Writing } from "./writing.js";

export class Sheet {
  readonly rows = new Rows();
  readonly view = new View();
  readonly cells = new Cells(this.view);
  writing?: Writing;
  readOnly = false;
  words = "";
  onlyMarked = false;

  constructor(private readonly send: (change: Change) => void) {}

  get column(): Column | undefined {
    return this.cells.columns[this.view.active.column];
  }

  /** The text of the active cell. */
  get text(): string {
    return textOf(this.view.row, this.view.active.column);
  }

  /** What the server may not have, down to the cell that is being written. */
  get unconfirmed(): Change[] {
    const { writing } = this;
    return this.rows.unconfirmed.concat(
      writing?.touched ? [ranges.enter(this.view, writing.result)] : [],
    );
  }

  take(patch: Patch): void {
    const before = this.text;
    const settled = this.rows.unconfirmed.length === 0;
    this.rows.take(patch);
    this.refresh();
    // A cell that was only left open must not hide a colleague's figure.
    if (settled && this.writing?.touched === false && this.text !== before) this.abandon();
  }

  /** Sets out the columns, but for the idle ones. */
  layOut(idle: number[]): void {
    const { columns } = this.cells;
    this.view.columns = [...columns.keys()].filter((column) => !idle.includes(column));
    this.cells.widths = columns.map((column, index) =>
      widthOf(
        column,
        this.rows.all.map((row) => textOf(row, index)),
      ),
    );
    this.refresh();
  }

  make(change: Change | undefined): void {
    const { add = [], set = [], remove = [], mend = [], history } = change ?? {};
    const size = add.length + set.length + remove.length + mend.length;
    if (change && !this.readOnly && (size > 0 || history)) {
      this.send(this.rows.make(change));
      this.refresh();
    }
  }

  begin(amending: boolean): Writing {
    return (this.writing ??= new Writing(amending, this.column?.options ?? [], this.text));
  }

  /** Sends what has been written, and leaves the cell open. */
  save(): void {
    if (this.writing?.touched) {
      this.writing.touched = false;
      this.make(ranges.enter(this.view, this.writing.result));
    }
  }

  commit(): void {
    this.save();
    this.abandon();
  }

  abandon(): void {
    if (this.writing) {
      this.writing = undefined;
      this.refresh();
    }
  }

  sort(column: number): void {
    this.view.sort(this.rows.all, column);
    this.refresh();
    this.view.go(0, this.view.columns.indexOf(column));
  }

  filter(words: string, onlyMarked: boolean): void {
    this.words = words;
    this.onlyMarked = onlyMarked;
    this.view.filter(this.rows.all, words, onlyMarked);
    this.refresh();
    this.view.go(0, this.view.x);
  }

  private refresh(): void {
    const { all } = this.rows;
    this.cells.numbers = new Map(all.map((row, index) => [row.key, index + 1]));
    this.view.show(all, !this.readOnly, this.writing !== undefined);
  }
}
