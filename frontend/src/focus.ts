// Keeps the keyboard's place on pages that the server draws afresh.

const ITEMS = "tr, .km-card";
const CONTROLS = "a, button, vaadin-button, vaadin-details-summary";

/** Where the focus was, in terms that outlive the element. */
interface Place {
  control: HTMLElement;
  containers: HTMLElement[];
  item: string | undefined;
  wording: string;
}

let place: Place | undefined;

/** Names a row or a card by its first text and its first link. */
function identify(item: Element): string {
  const first = document.createTreeWalker(item, NodeFilter.SHOW_TEXT).nextNode();
  return `${first?.textContent ?? ""} ${item.querySelector("a")?.href ?? ""}`;
}

/** A control with all of its row or card, so that a key never acts on something that has changed. */
function wording(control: Element): string {
  return [control.localName, control.textContent, control.closest(ITEMS)?.textContent].join("\n");
}

function describe(control: HTMLElement): Place {
  const containers: HTMLElement[] = [];
  for (let each = control.parentElement; each; each = each.parentElement) {
    if (each.matches("div, main")) containers.push(each);
  }
  const item = control.closest(ITEMS);
  return {
    control,
    containers,
    item: item ? identify(item) : undefined,
    wording: wording(control),
  };
}

function only(within: Element, selector: string, test: (each: Element) => boolean) {
  const found = [...within.querySelectorAll<HTMLElement>(selector)].filter(test);
  return found.length === 1 ? found[0] : undefined;
}

/** Focuses something that is not a control, so that Tab goes on from there. */
function restOn(element: HTMLElement): void {
  if (!element.hasAttribute("tabindex")) {
    element.tabIndex = -1;
    element.addEventListener(
      "blur",
      () => {
        element.removeAttribute("tabindex");
      },
      { once: true },
    );
  }
  element.focus({ preventScroll: true });
}

function restore(lost: Place): void {
  const container = lost.containers.find((each) => each.isConnected);
  if (!container) return;
  const twin = only(container, CONTROLS, (each) => wording(each) === lost.wording);
  if (twin) {
    twin.focus({ preventScroll: true });
  } else {
    restOn(only(container, ITEMS, (each) => identify(each) === lost.item) ?? container);
  }
}

function onPage(event: Event): HTMLElement | undefined {
  return event.target instanceof HTMLElement && event.target.closest(".km-app")
    ? event.target
    : undefined;
}

document.addEventListener("focusin", (event) => {
  const control = onPage(event);
  if (control) place = describe(control);
});

document.addEventListener("pointerdown", (event) => {
  if (onPage(event) && document.activeElement !== event.target) place = undefined;
});

// A new page starts at its top, past the menu.
document.addEventListener("km-navigated", (event) => {
  const page = onPage(event);
  if (page) {
    page.scrollTop = 0;
    restOn(page);
  }
});

new MutationObserver(() => {
  if (
    place?.control.isConnected === false &&
    document.activeElement === document.body &&
    !document.querySelector("vaadin-dialog-overlay")
  ) {
    const lost = place;
    place = undefined;
    restore(lost);
  }
}).observe(document.body, { childList: true, subtree: true });
