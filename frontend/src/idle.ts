// Keeps a session while someone works in the page without the server, as in a drawing or a long
// text. When it ends all the same, what the page's own fields held comes back after signing in.
// Dialogs, comments and datasheets keep theirs over any reload by themselves.

interface Field extends HTMLElement {
  value: string;
  label?: string;
}

/** A text, and the one that it was typed over. */
interface Typed {
  text: string;
  over: string;
}

const FIELDS = "vaadin-text-field, vaadin-text-area, vaadin-number-field, vaadin-integer-field";
const MINUTE = 60_000;

const originals = new WeakMap<Field, string>();
let messenger: Element | undefined;
let limit = Infinity;
let lastTold = Date.now();
let lapsed = false;

function key(): string {
  const user = document.querySelector(".km-user")?.textContent ?? "";
  return `keelmark/idle/${user}${location.pathname}`;
}

/** The page's fields, but for those that their label does not tell from another. */
function fields(): [string, Field][] {
  const all = [...document.querySelectorAll<Field>(`main :is(${FIELDS})`)]
    .filter((field) => !field.closest("[data-form]"))
    .map((field): [string, Field] => [field.label ?? "", field]);
  return all.filter(([label]) => label && all.filter(([other]) => other === label).length === 1);
}

function noteLapse(): void {
  lapsed ||= Date.now() - lastTold >= limit;
}

function active(): void {
  noteLapse();
  if (Date.now() - lastTold >= Math.min(MINUTE, limit / 4)) {
    lastTold = Date.now();
    messenger?.dispatchEvent(new Event("km-active"));
  }
}

function keep(): void {
  noteLapse();
  const typed: Record<string, Typed> = {};
  for (const [label, field] of fields()) {
    const over = originals.get(field);
    if (over !== undefined && over !== field.value) typed[label] = { text: field.value, over };
  }
  if (lapsed && Object.keys(typed).length > 0) {
    sessionStorage.setItem(key(), JSON.stringify(typed));
  }
}

/** A field that someone has changed in the meantime is left as it is. */
function putBack(): void {
  const typed = JSON.parse(sessionStorage.getItem(key()) ?? "{}") as Partial<Record<string, Typed>>;
  sessionStorage.removeItem(key());
  for (const [label, field] of fields()) {
    const left = typed[label];
    if (left?.over === field.value) {
      originals.set(field, left.over);
      field.value = left.text;
      field.dispatchEvent(new Event("input", { bubbles: true }));
      field.dispatchEvent(new Event("change", { bubbles: true }));
    }
  }
}

for (const type of ["keydown", "pointerdown", "wheel"]) {
  document.addEventListener(type, active, { capture: true, passive: true });
}
document.addEventListener("beforeinput", ({ target }) => {
  const field = (target as Element).closest<Field>(FIELDS);
  if (field && !originals.has(field)) originals.set(field, field.value);
});
window.addEventListener("pagehide", keep);

/**
 * @param element fires `km-active` to the server
 * @param seconds how long the server keeps an idle session; for ever unless it is positive
 */
export function watch(element: Element, seconds: number): void {
  messenger = element;
  limit = seconds > 0 ? seconds * 1000 : Infinity;
  putBack();
}
