// Keeps what is being written in the browser, so that it outlives the page and the session.

type Fields = Record<string, string>;

function stored(key: string): Fields {
  try {
    return JSON.parse(localStorage.getItem(key) ?? "{}") as Fields;
  } catch {
    return {};
  }
}

function keys(): string[] {
  try {
    return Object.keys(localStorage);
  } catch {
    return [];
  }
}

/**
 * Holds forms marked `data-form`, and stores each keystroke in their fields marked `data-field`
 * under its attribute `shelf`. The server is not asked, since it may be gone.
 *
 * @fires unsent-found - forms were left on this shelf; the detail lists their fields, oldest first
 */
class Unsent extends HTMLElement {
  /** Where the keyboard was before it came to a form. */
  private origin?: EventTarget;
  private lastOutside?: EventTarget = document.activeElement ?? undefined;
  /** The forms that the browser would not store. */
  private readonly atRisk = new Set<string>();
  private looked = false;

  constructor() {
    super();
    this.addEventListener("input", ({ target }) => {
      const { value } = target as HTMLTextAreaElement;
      const form = (target as Element).closest<HTMLElement>("[data-form]")?.dataset.form;
      const field = (target as Element).closest<HTMLElement>("[data-field]")?.dataset.field;
      if (form && field) {
        this.keep(form, { [field]: value });
      }
    });
    // A pasted picture goes to the form's upload, as if it had been dropped there.
    this.addEventListener("paste", ({ target, clipboardData }) => {
      if (clipboardData?.files.length && !clipboardData.types.includes("text/plain")) {
        const form = (target as Element).closest("[data-form]");
        const picker = form?.querySelector("vaadin-upload")?.shadowRoot?.querySelector("input");
        if (picker) {
          const copy = new DataTransfer();
          [...clipboardData.files].forEach((file) => copy.items.add(file));
          picker.files = copy.files;
          picker.dispatchEvent(new Event("change"));
        }
      }
    });
  }

  connectedCallback(): void {
    document.addEventListener("focusin", this.focused);
    window.addEventListener("beforeunload", this.leaving);
  }

  disconnectedCallback(): void {
    document.removeEventListener("focusin", this.focused);
    window.removeEventListener("beforeunload", this.leaving);
  }

  /** Reports the forms that were left unsent, once. */
  look(): void {
    const shelf = this.key("");
    const detail = keys()
      .filter((key) => key.startsWith(shelf))
      .map((key): Fields => ({ ...stored(key), form: key.slice(shelf.length) }))
      .sort((a, b) => Number(a.at) - Number(b.at));
    if (detail.length > 0 && !this.looked) {
      this.dispatchEvent(new CustomEvent("unsent-found", { detail }));
    }
    this.looked = true;
  }

  keep(form: string, fields: Fields): void {
    const key = this.key(form);
    try {
      localStorage.setItem(
        key,
        JSON.stringify({ ...stored(key), ...fields, at: String(Date.now()) }),
      );
      this.atRisk.delete(form);
    } catch {
      this.atRisk.add(form);
    }
  }

  forget(form: string): void {
    this.atRisk.delete(form);
    if (keys().includes(this.key(form))) {
      localStorage.removeItem(this.key(form));
    }
  }

  /** Sends the keyboard back to where it came from. */
  release(): void {
    if (this.origin instanceof HTMLElement && this.origin.isConnected) {
      this.origin.focus({ preventScroll: true });
    }
  }

  private key(form: string): string {
    return `keelmark/unsent/${this.getAttribute("shelf") ?? ""}/${form}`;
  }

  private readonly focused = (event: FocusEvent): void => {
    const path = event.composedPath();
    if (path.includes(this)) {
      this.origin = this.lastOutside;
    } else if ((event.target as Element).closest(".km-app")) {
      this.lastOutside = path[0];
    }
  };

  private readonly leaving = (event: BeforeUnloadEvent): void => {
    if (this.atRisk.size > 0) {
      event.preventDefault();
    }
  };
}

customElements.define("keelmark-unsent", Unsent);

export {};
