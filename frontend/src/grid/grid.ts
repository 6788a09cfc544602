import { html, LitElement, nothing, unsafeCSS, type TemplateResult } from "lit";
import { ifDefined } from "lit/directives/if-defined.js";
import { styleMap } from "lit/directives/style-map.js";
import { Plus } from "lucide";
import controls from "../controls.css";
import { button } from "../controls.js";
import { ROW_HEIGHT } from "./cells.js";
import styles from "./grid.css";
import { handOver } from "./handover.js";
import { Keys } from "./keys.js";
import { optionList } from "./options.js";
import * as ranges from "./ranges.js";
import { newKey, type Column, type Patch } from "./rows.js";
import { Sheet } from "./sheet.js";
import { tools } from "./tools.js";

interface Message extends Patch {
  /** In the first message only. The name tells the table from the others of its page. */
  table?: { name: string; label: string; columns: Column[] };
  readOnly: boolean;
  /** The columns that do not apply. */
  idle: number[];
  /** A row to go to. */
  reveal?: string;
}

const HELP = "Type to replace, F2 to correct, Shift to choose more. Esc then Tab leaves the table.";
const CHOICE_PAUSE = 300;

/**
 * A table that is edited as a spreadsheet is. Edits show at once, and the server hears of them
 * afterwards. One input always has the keyboard, so no key falls between two cells.
 *
 * @fires grid-change - the detail is a change, as JSON
 * @fires grid-choice - the detail is the active cell's row and column
 */
class Grid extends LitElement {
  static override styles = [unsafeCSS(controls), unsafeCSS(styles)];

  private readonly sheet = new Sheet((change) => this.tell("grid-change", JSON.stringify(change)));
  private readonly keys = new Keys(this.sheet.view);
  private label = "";
  private idle: number[] = [];
  private refusal = "";
  /** A table that has had rows stays open, so that deleting the last can be undone. */
  private open = false;
  private visited = false;
  private dragging = false;
  private choiceTimer?: number;

  private get input(): HTMLInputElement | null {
    return this.renderRoot.querySelector(".entry");
  }

  private get scroller(): HTMLElement | null {
    return this.renderRoot.querySelector(".scroller");
  }

  private get hasKeyboard(): boolean {
    return this.input !== null && this.shadowRoot?.activeElement === this.input;
  }

  /** Takes a message from the server. */
  take(message: Message): void {
    const { sheet } = this;
    const { table, reveal } = message;
    sheet.readOnly = message.readOnly;
    this.idle = message.idle;
    if (table) {
      this.label = table.label;
      sheet.rows.forget();
      sheet.cells.columns = table.columns;
    }
    sheet.take(message);
    // Columns that moved under the user's hands would send the next figures astray.
    if (table || !this.matches(":focus-within")) sheet.layOut(this.idle);
    if (table && !sheet.readOnly) {
      sheet.view.go(0, 0);
      handOver(this, table.name, () =>
        sheet.unconfirmed.length > 0 ? sheet.unconfirmed : undefined,
      )?.forEach((change) => sheet.make(sheet.rows.remainder(change)));
    }
    if (!this.open && sheet.rows.all.length > 0) {
      this.open = true;
      sheet.view.go(0, 0);
    }
    this.draw();
    if (reveal !== undefined) this.act(() => this.goTo(reveal));
  }

  private goTo(key: string): void {
    const { sheet } = this;
    if (sheet.view.placeOf(key) === undefined) sheet.filter("", false);
    const marked = (column: number) => {
      const tone = sheet.rows.find(key)?.marks?.[column]?.tone;
      return tone !== undefined && tone !== "derived";
    };
    sheet.view.go(sheet.view.placeOf(key) ?? 0, sheet.view.columns.findIndex(marked));
    this.scrollIntoView({ block: "center" });
  }

  private tell(name: string, detail: unknown): void {
    this.dispatchEvent(new CustomEvent(name, { detail }));
  }

  private tellChoice(): void {
    clearTimeout(this.choiceTimer);
    this.tell("grid-choice", this.sheet.view.active);
  }

  /** Draws at once, so that the next key finds the input ready. */
  private draw(): void {
    this.visited ||= this.hasKeyboard;
    this.requestUpdate();
    this.performUpdate();
    const { input } = this;
    if (input && !this.sheet.writing) {
      input.value = this.sheet.text;
      if (this.hasKeyboard) input.select();
    }
  }

  private readonly act = (action: () => void, stay = false): void => {
    this.sheet.commit();
    this.refusal = "";
    action();
    this.draw();
    this.bringIntoSight();
    if (!stay) {
      this.input?.focus({ preventScroll: true });
      clearTimeout(this.choiceTimer);
      this.choiceTimer = setTimeout(() => this.tellChoice(), CHOICE_PAUSE);
    }
  };

  private bringIntoSight(): void {
    const { scroller } = this;
    const { cells, view } = this.sheet;
    if (!scroller) return;
    const headings = scroller.querySelector(".headings")?.clientHeight ?? 0;
    const top = view.y * ROW_HEIGHT;
    const lowest = top + ROW_HEIGHT + headings - scroller.clientHeight;
    scroller.scrollTop = Math.min(top, Math.max(scroller.scrollTop, lowest));
    if (!cells.isFrozen(view.x)) {
      const left = cells.left(view.x) - cells.left(cells.isFrozen(0) ? 1 : 0);
      const least = cells.left(view.x + 1) - scroller.clientWidth;
      scroller.scrollLeft = Math.min(left, Math.max(scroller.scrollLeft, least));
    }
    this.draw();
    if (this.hasKeyboard) this.input?.scrollIntoView({ block: "nearest", inline: "nearest" });
  }

  private addRow(): void {
    const key = newKey();
    this.open = true;
    this.sheet.make({ add: [key] });
    this.sheet.view.go(this.sheet.view.placeOf(key) ?? 0, 0);
  }

  private amend(): void {
    if (this.sheet.readOnly || this.sheet.writing) return;
    const { text, offered } = this.sheet.begin(true);
    this.input?.setSelectionRange(offered.length > 0 ? 0 : text.length, text.length);
    this.draw();
  }

  private typed(): void {
    this.sheet.begin(false).type(this.input?.value ?? "");
    this.draw();
  }

  private keyed(event: KeyboardEvent): void {
    if (event.isComposing) return;
    const handled = this.sheet.writing ? this.writingKey(event) : this.commandKey(event);
    if (handled || this.moveKey(event)) {
      event.preventDefault();
      event.stopPropagation();
    }
  }

  private writingKey({ key }: KeyboardEvent): boolean {
    const { writing } = this.sheet;
    if (key === "Escape") {
      this.sheet.abandon();
    } else if (writing?.amending && writing.offered.length > 0 && /^Arrow(Up|Down)/.test(key)) {
      writing.step(key === "ArrowUp" ? -1 : 1);
    } else {
      return false;
    }
    this.draw();
    this.renderRoot.querySelector("#picked")?.scrollIntoView({ block: "nearest" });
    return true;
  }

  private commandKey({ key, ctrlKey, metaKey, shiftKey, altKey }: KeyboardEvent): boolean {
    const { sheet } = this;
    const { view } = sheet;
    if (key === "F2" || (altKey && key === "ArrowDown")) {
      this.amend();
      return true;
    }
    const right = view.columns.length - 1;
    const bottom = view.rows.length - (sheet.readOnly ? 1 : 2);
    const commands: Record<string, () => void> = {
      delete: () => sheet.make(ranges.clear(view)),
      backspace: () => sheet.make(ranges.clear(view)),
      "ctrl+a": () => view.choose({ top: 0, bottom, left: 0, right }),
      "ctrl+d": () => sheet.make(ranges.fillDown(view, sheet.cells.columns)),
      "ctrl+y": () => sheet.make({ history: "redo" }),
      "ctrl+z": () => sheet.make({ history: shiftKey ? "redo" : "undo" }),
    };
    // AltGr is Ctrl with Alt, and types letters.
    const command = commands[((ctrlKey || metaKey) && !altKey ? "ctrl+" : "") + key.toLowerCase()];
    if (command) this.act(command);
    return command !== undefined;
  }

  private moveKey(event: KeyboardEvent): boolean {
    const { writing, view } = this.sheet;
    if (event.key === "Tab" && this.sheet.readOnly) return false;
    const onwards = event.key === "Enter" || event.key === "Tab";
    if (writing && !onwards && (writing.amending || !event.key.startsWith("Arrow"))) return false;
    // What is written into the spare line makes a row, and with it a line to move on to.
    if (onwards) this.sheet.commit();
    const target = this.keys.target(event);
    if (target) this.act(() => view.go(...target, event.shiftKey && !onwards));
    return target !== undefined;
  }

  private copied(event: ClipboardEvent): void {
    if (this.sheet.writing) return;
    event.preventDefault();
    event.clipboardData?.setData("text/plain", ranges.copy(this.sheet.view));
    if (event.type === "cut") this.act(() => this.sheet.make(ranges.clear(this.sheet.view)));
  }

  private pasted(event: ClipboardEvent): void {
    const { sheet } = this;
    const text = event.clipboardData?.getData("text/plain") ?? "";
    if (sheet.readOnly || (sheet.writing && !/[\t\n]/.test(text.trim()))) return;
    event.preventDefault();
    if (text === "") return;
    this.act(() => {
      const result = ranges.paste(sheet.view, sheet.cells.columns, text);
      if (typeof result === "string") {
        this.refusal = result;
      } else {
        sheet.make(result[0]);
        sheet.view.choose(result[1]);
      }
    });
  }

  private pointed(event: MouseEvent): void {
    const { view, column } = this.sheet;
    const line = (event.target as Element).closest<HTMLElement>("[data-y]");
    const cell = (event.target as Element).closest<HTMLElement>("[data-x]");
    const pressed = event.type === "mousedown";
    this.dragging = event.buttons === 1 && (pressed ? line !== null : this.dragging);
    if (!line || (pressed ? event.button !== 0 : !this.dragging)) return;
    event.preventDefault();
    const [y, x] = [Number(line.dataset.y), Number(cell?.dataset.x ?? 0)];
    const same = cell !== null && y === view.y && x === view.x;
    const extend = event.shiftKey || !pressed;
    if (same && pressed && !extend && this.hasKeyboard && column?.options.length) {
      this.amend();
    } else if (pressed || !same) {
      this.keys.reset();
      this.act(() => {
        if (!cell && !extend) view.go(y, view.columns.length - 1);
        view.go(y, x, extend || !cell);
      });
    }
  }

  private left(): void {
    // The input keeps the focus when only its window loses it, and the user may write on.
    if (this.hasKeyboard) {
      this.sheet.save();
    } else {
      this.sheet.commit();
      this.keys.reset();
    }
    this.tellChoice();
    // The focus may be leaving because of a drawing that is under way.
    queueMicrotask(() => this.draw());
  }

  private leftFrame({ relatedTarget }: FocusEvent): void {
    if (relatedTarget instanceof Node && !this.renderRoot.contains(relatedTarget)) {
      this.sheet.layOut(this.idle);
      this.requestUpdate();
    }
  }

  override render(): TemplateResult {
    const { sheet } = this;
    const add = () => this.act(() => this.addRow());
    return html`<div class="head">
        <slot name="title"></slot>
        <span class="group end">
          ${sheet.readOnly ? nothing : button("Add row", Plus, add, { showLabel: true })}
          <slot name="tools"></slot>
        </span>
      </div>
      <slot></slot>
      ${this.open ? this.table() : nothing}`;
  }

  private table(): TemplateResult {
    const { cells, view, readOnly } = this.sheet;
    const scrolled = this.scroller?.scrollTop ?? 0;
    const mark = view.row?.marks?.[view.active.column] ?? view.row?.status;
    const note = this.hasKeyboard ? (mark?.text ?? (readOnly ? "" : HELP)) : "";
    return html`<div
        class="frame ${this.visited ? "visited" : ""}"
        @focusout=${(event: FocusEvent) => this.leftFrame(event)}
      >
        ${tools(this.sheet, this.label, this.act)}
        <div class="scroller" @scroll=${() => this.requestUpdate()}>
          <div
            role="grid"
            id="grid"
            aria-label=${this.label}
            aria-rowcount=${view.rows.length + 1}
            aria-multiselectable="true"
            aria-readonly=${readOnly}
            style=${styleMap({ width: `${cells.left(view.columns.length)}px` })}
          >
            ${cells.headings((column) => this.act(() => this.sheet.sort(column)))}
            <div
              role="rowgroup"
              style=${styleMap({ height: `${view.rows.length * ROW_HEIGHT}px` })}
              @mousedown=${(event: MouseEvent) => this.pointed(event)}
              @mouseover=${(event: MouseEvent) => this.pointed(event)}
              @dblclick=${() => this.amend()}
            >
              ${cells.rows(scrolled)}
            </div>
          </div>
          <div class="foot">${this.entry(scrolled)}</div>
        </div>
        ${this.options()}
      </div>
      <div id="note" class="note ${this.refusal ? "refusal" : ""}" role="status">
        ${this.refusal || note}
      </div>`;
  }

  private entry(scrolled: number): TemplateResult {
    const { cells, view, writing, readOnly } = this.sheet;
    const [from, to] = cells.span(scrolled);
    const cell = view.row && view.y >= from && view.y < to ? `cell-${view.y}-${view.x}` : undefined;
    const shift = cells.isFrozen(view.x) ? (this.scroller?.scrollLeft ?? 0) : 0;
    return html`<input
      class="entry ${writing ? "writing" : ""}"
      style=${styleMap({
        top: `${(view.y - view.rows.length) * ROW_HEIGHT}px`,
        left: `${cells.left(view.x) + shift}px`,
        width: `${cells.width(view.x)}px`,
      })}
      autocomplete="off"
      autocapitalize="off"
      spellcheck="false"
      ?readonly=${readOnly}
      aria-label=${cells.name(view.active.row, view.active.column)}
      aria-controls=${writing?.offered.length ? "options" : "grid"}
      aria-describedby="note"
      aria-activedescendant=${ifDefined(writing ? writing.picked && "picked" : cell)}
      @focus=${() => this.draw()}
      @blur=${() => this.left()}
      @keydown=${(event: KeyboardEvent) => this.keyed(event)}
      @compositionstart=${() => this.sheet.begin(false)}
      @input=${() => this.typed()}
      @copy=${(event: ClipboardEvent) => this.copied(event)}
      @cut=${(event: ClipboardEvent) => this.copied(event)}
      @paste=${(event: ClipboardEvent) => this.pasted(event)}
    />`;
  }

  private options(): unknown {
    const { writing, column } = this.sheet;
    const cell = this.input?.getBoundingClientRect();
    const frame = this.renderRoot.querySelector(".frame")?.getBoundingClientRect();
    if (!writing?.offered.length || !cell || !frame) return nothing;
    const pick = (option: string) => {
      writing.pick(option);
      this.act(() => this.keys.reset());
    };
    const place = { top: cell.bottom - frame.top, left: cell.left - frame.left };
    return optionList(writing, column?.label ?? "", place, pick);
  }
}

customElements.define("keelmark-grid", Grid);
