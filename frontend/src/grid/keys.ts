// Where the keys of a spreadsheet lead.
import type { View } from "./view.js";

const PAGE = 10;

export class Keys {
  /** Enter returns to the column in which a run of tabs began. */
  private home?: number;
  /** After Esc, Tab leaves the table. */
  private leaving = false;

  constructor(private readonly view: View) {}

  reset(): void {
    this.home = undefined;
    this.leaving = false;
  }

  /** The row and the column that a key leads to, if it is one that moves within the table. */
  target({ key, shiftKey, ctrlKey, metaKey }: KeyboardEvent): [number, number] | undefined {
    if (["Shift", "Control", "Meta", "Alt"].includes(key)) return undefined;
    const { y, x, rows, spare } = this.view;
    const { home, leaving } = this;
    const far = ctrlKey || metaKey;
    const end = this.view.columns.length - 1;
    const last = Math.max(y, rows.length - (rows.at(-1)?.key === spare ? 2 : 1));
    this.leaving = key === "Escape";
    if (key === "Tab") {
      this.home ??= x;
      if (leaving) return undefined;
      if (shiftKey) return x > 0 ? [y, x - 1] : y > 0 ? [y - 1, end] : undefined;
      return x < end ? [y, x + 1] : y < rows.length - 1 ? [y + 1, 0] : undefined;
    }
    const targets: Record<string, [number, number]> = {
      Enter: [shiftKey ? y - 1 : y + 1, home ?? x],
      ArrowUp: [far ? 0 : y - 1, x],
      ArrowDown: [far ? last : y + 1, x],
      ArrowLeft: [y, far ? 0 : x - 1],
      ArrowRight: [y, far ? end : x + 1],
      PageUp: [y - PAGE, x],
      PageDown: [Math.min(y + PAGE, last), x],
      Home: [far ? 0 : y, 0],
      End: [far ? last : y, end],
    };
    if (key in targets) this.home = undefined;
    return targets[key];
  }
}
