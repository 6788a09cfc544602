// Guards Vaadin's text fields: no answer of the server and no reload takes away what is typed.
import { handOver } from "./handover.js";

interface TextField extends HTMLElement {
  value: string;
}

/** What the server holds for a field, and the last of the field's messages that it has had. */
interface Word {
  text: string;
  serial: number;
}

const PAUSE = 400;

/** @fires km-typed - the user has entered a text; the detail is a {@link Word} */
class Typing {
  private sent: Word;
  private touched = false;
  /** The user is still writing, so the server's spelling of their own text must wait. */
  private writing = false;
  private timer?: number;

  constructor(
    private readonly field: TextField,
    name: string,
    eager: boolean,
    private stored: Word,
  ) {
    this.sent = stored;
    field.addEventListener("input", () => {
      this.touched = this.writing = true;
      clearTimeout(this.timer);
      if (eager) this.timer = setTimeout(() => this.send(), PAUSE);
    });
    field.addEventListener("keydown", ({ key }) => {
      if (key === "Enter") this.finish();
    });
    // The field keeps the focus when only its window loses it.
    field.addEventListener("focusout", () => (this.hasFocus() ? this.send() : this.finish()));

    const left = handOver(field, name, () =>
      this.touched || this.isWaiting()
        ? { text: field.value, over: [this.stored.text, this.sent.text] }
        : undefined,
    );
    if (left?.over.includes(stored.text) && field.value === stored.text) field.value = left.text;
    if (field.value !== stored.text) {
      this.touched = this.writing = true;
      if (!this.hasFocus()) this.finish();
    }
  }

  hear(word: Word): void {
    const fromColleague = !this.isWaiting() && word.text !== this.stored.text;
    this.stored = word;
    if (fromColleague) this.writing = false;
    this.show();
  }

  private hasFocus(): boolean {
    return this.field.contains(document.activeElement);
  }

  private isWaiting(): boolean {
    return this.stored.serial < this.sent.serial;
  }

  private finish(): void {
    this.send();
    this.writing = false;
    this.show();
  }

  private send(): void {
    if (this.touched) {
      this.touched = false;
      this.sent = { text: this.field.value, serial: this.sent.serial + 1 };
      this.field.dispatchEvent(new CustomEvent("km-typed", { detail: this.sent }));
    }
  }

  private show(): void {
    if (this.touched || this.writing || this.isWaiting()) return;
    if (this.field.value !== this.stored.text) {
      this.field.value = this.stored.text;
      if (this.hasFocus()) this.field.querySelector("input")?.select();
    }
  }
}

const guarded = new WeakMap<TextField, Typing>();

/** Shows the server's text in a field as soon as that loses nothing. */
export function show(
  field: TextField,
  name: string,
  eager: boolean,
  text: string,
  serial: number,
): void {
  const typing = guarded.get(field);
  if (typing) {
    typing.hear({ text, serial });
  } else {
    guarded.set(field, new Typing(field, name, eager, { text, serial }));
  }
}

/** Puts back the texts that a dialog's form held when the page was reloaded. */
export function keep(form: HTMLElement, name: string): void {
  const areas = [...form.querySelectorAll<TextField>("vaadin-text-area, vaadin-text-field")];
  const texts = () => areas.map((area) => area.value);
  const given = texts();
  const left = handOver(form, name, () =>
    texts().some((text, index) => text !== given[index]) ? texts() : undefined,
  );
  areas.forEach((area, index) => {
    const text = left?.[index];
    if (text) {
      area.value = text;
      area.dispatchEvent(new Event("input", { bubbles: true }));
      area.dispatchEvent(new Event("change", { bubbles: true }));
    }
  });
}
