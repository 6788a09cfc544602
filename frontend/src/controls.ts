import { html, type TemplateResult } from "lit";
import { guard } from "lit/directives/guard.js";
import { ifDefined } from "lit/directives/if-defined.js";
import { createElement, type IconNode } from "lucide";

export function iconElement(shape: IconNode): SVGElement {
  return createElement(shape, { class: "icon", "aria-hidden": "true" });
}

export function icon(shape: IconNode): unknown {
  return guard([shape], () => iconElement(shape));
}

interface ButtonOptions {
  /** The key that does the same, for the tooltip. */
  key?: string;
  pressed?: boolean;
  /** An unavailable button keeps the focus, which a disabled one would drop. */
  unavailable?: boolean;
  showLabel?: boolean;
}

export function button(
  label: string,
  shape: IconNode,
  action: () => void,
  options: ButtonOptions = {},
): TemplateResult {
  return html`<button
    type="button"
    class="control"
    title=${options.key ? `${label} (${options.key})` : label}
    aria-label=${label}
    aria-pressed=${ifDefined(options.pressed)}
    aria-disabled=${ifDefined(options.unavailable)}
    @click=${options.unavailable ? undefined : action}
  >
    ${icon(shape)}${options.showLabel ? html`<span>${label}</span>` : ""}
  </button>`;
}
