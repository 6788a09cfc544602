// Draws the headings, and the rows that are in sight.
import { html, nothing, type TemplateResult } from "lit";
import { classMap } from "lit/directives/class-map.js";
import { ifDefined } from "lit/directives/if-defined.js";
import { repeat } from "lit/directives/repeat.js";
import { styleMap } from "lit/directives/style-map.js";
import { ArrowDown, ArrowUp, CircleAlert, CircleHelp, CircleX, Eye } from "lucide";
import { icon } from "../controls.js";
import { textOf, type Column, type Row } from "./rows.js";
import type { View } from "./view.js";

export const ROW_HEIGHT = 28;
export const NUMBER_WIDTH = 56;
const ROWS_DRAWN = 24;
const ROWS_ABOVE = 6;
const LETTER = 7;
const SIGNS = {
  invalid: CircleAlert,
  fail: CircleX,
  "missing-data": CircleHelp,
  review: Eye,
  derived: Eye,
};

/** Wide enough for the cells, and for the heading on three lines. */
export function widthOf(column: Column, texts: string[]): number {
  const longest = (all: string[]) => all.reduce((most, text) => Math.max(most, text.length), 0);
  const heading = Math.max(longest(column.heading.split(" ")), column.heading.length / 3);
  const content = Math.max(longest(texts), Math.min(longest(column.options), 14));
  return Math.round(Math.max(column.numeric ? 7 : 9, heading, Math.min(content, 30)) * LETTER) + 18;
}

export class Cells {
  columns: Column[] = [];
  widths: number[] = [];
  /** The rows' numbers as they were entered, which messages cite. */
  numbers = new Map<string, number>();

  constructor(private readonly view: View) {}

  width(x: number): number {
    return this.widths[this.view.columns[x] ?? 0] ?? 0;
  }

  left(x: number): number {
    return this.view.columns.slice(0, x).reduce((sum, _, at) => sum + this.width(at), NUMBER_WIDTH);
  }

  isFrozen(x: number): boolean {
    return x === 0 && this.columns[this.view.columns[0] ?? 0]?.id === true;
  }

  name(key: string, column: number): string {
    const number = this.numbers.get(key);
    return `${this.columns[column]?.label ?? ""}, ${number ? `row ${number}` : "new row"}`;
  }

  /** The places of the first row that is drawn, and of the first that is not. */
  span(scrolled: number): [number, number] {
    const top = Math.min(Math.floor(scrolled / ROW_HEIGHT), this.view.rows.length - 12);
    const from = Math.max(0, top - ROWS_ABOVE);
    return [from, from + ROWS_DRAWN];
  }

  headings(sort: (column: number) => void): TemplateResult {
    const { sorting } = this.view;
    return html`<div role="row" class="headings" aria-rowindex="1">
      <div role="columnheader" class="number"><span class="unseen">Row</span></div>
      ${this.view.columns.map((column, x) => {
        const order = sorting?.column === column ? sorting : undefined;
        return html`<div
          role="columnheader"
          class=${classMap({ frozen: this.isFrozen(x), numeric: this.columns[column]?.numeric ?? false })}
          style=${styleMap({ width: `${this.width(x)}px` })}
          title=${this.columns[column]?.help ?? ""}
          aria-sort=${ifDefined(order && (order.descending ? "descending" : "ascending"))}
          @click=${() => sort(column)}
        >
          ${this.columns[column]?.heading}
          ${order ? icon(order.descending ? ArrowDown : ArrowUp) : nothing}
        </div>`;
      })}
    </div>`;
  }

  rows(scrolled: number): unknown {
    const [from, to] = this.span(scrolled);
    return repeat(
      this.view.rows.slice(from, to),
      (row) => row.key,
      (row, index) => this.row(row, from + index),
    );
  }

  private row(row: Row, y: number): TemplateResult {
    const { status } = row;
    return html`<div
      role="row"
      class="line"
      aria-rowindex=${y + 2}
      data-y=${y}
      style=${styleMap({ top: `${y * ROW_HEIGHT}px` })}
    >
      <div role="rowheader" class="number ${status?.tone ?? ""}" title=${status?.text ?? ""}>
        ${status ? icon(SIGNS[status.tone]) : nothing}${this.numbers.get(row.key) ?? "New"}
        ${status ? html`<span class="unseen">${status.text}</span>` : nothing}
      </div>
      ${this.view.columns.map((column, x) => this.cell(row, column, y, x))}
    </div>`;
  }

  private cell(row: Row, column: number, y: number, x: number): TemplateResult {
    const { top, bottom, left, right } = this.view.range;
    const text = textOf(row, column);
    const mark = row.marks?.[column];
    const { hint = "", numeric = false, options = [] } = this.columns[column] ?? {};
    const classes = {
      active: y === this.view.y && x === this.view.x,
      frozen: this.isFrozen(x),
      blank: text === "",
      choice: options.length > 0,
      numeric,
      [mark?.tone ?? "plain"]: true,
    };
    const shown = text || (row.key === this.view.spare ? "" : hint);
    return html`<div
      role="gridcell"
      id="cell-${y}-${x}"
      class=${classMap(classes)}
      style=${styleMap({ width: `${this.width(x)}px` })}
      data-x=${x}
      data-cell=${this.name(row.key, column)}
      title=${mark?.text ?? shown}
      aria-selected=${y >= top && y <= bottom && x >= left && x <= right}
      aria-invalid=${mark?.tone === "invalid"}
    >
      ${shown}
    </div>`;
  }
}
