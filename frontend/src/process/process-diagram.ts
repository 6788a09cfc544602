import Viewer from "bpmn-js/lib/Viewer";
import diagramStyles from "bpmn-js/dist/assets/diagram-js.css";
import type Canvas from "diagram-js/lib/core/Canvas";
import type ElementRegistry from "diagram-js/lib/core/ElementRegistry";
import type Overlays from "diagram-js/lib/features/overlays/Overlays";
import moveCanvas from "diagram-js/lib/navigation/movecanvas";
import { html, LitElement, unsafeCSS, type PropertyValues, type TemplateResult } from "lit";
import { customElement, property, state } from "lit/decorators.js";
import { Check, Hourglass, Maximize, TriangleAlert, ZoomIn, ZoomOut } from "lucide";
import { button, icon, iconElement } from "../controls";
import controlStyles from "../controls.css";
import styles from "./process-diagram.css";

/** In order of rank: a step that is in several states shows the first. */
const STATES = [
  { name: "failed", label: "Failed", shape: TriangleAlert },
  { name: "active", label: "Under way", shape: Hourglass },
  { name: "done", label: "Done", shape: Check },
] as const;

/** Room around the diagram, in its own units, for the badges. */
const MARGIN = 24;
/** Pixels kept clear at the bottom, so that the bpmn.io logo covers nothing. */
const LOGO_ROOM = 30;
const ZOOM_STEP = 1.4;

interface Services {
  canvas: Canvas;
  elementRegistry: ElementRegistry;
  overlays: Overlays;
}

/** Shows a BPMN process, and which of its steps are done, under way or failed. */
@customElement("keelmark-process-diagram")
export class ProcessDiagram extends LitElement {
  static override styles = [diagramStyles, controlStyles, styles].map((sheet) => unsafeCSS(sheet));

  @property({ attribute: false }) xml = "";
  @property({ attribute: false }) active: readonly string[] = [];
  @property({ attribute: false }) done: readonly string[] = [];
  @property({ attribute: false }) failed: readonly string[] = [];
  @state() private status: "loading" | "drawn" | "unreadable" = "loading";

  private readonly paper = Object.assign(document.createElement("div"), { className: "paper" });
  private readonly viewer = new Viewer<Services>({
    container: this.paper,
    additionalModules: [moveCanvas],
  });
  /** One import at a time: bpmn-js would mix two that overlap. */
  private importing = Promise.resolve();

  protected override firstUpdated(): void {
    new ResizeObserver(() => this.fit()).observe(this.paper);
  }

  protected override willUpdate(changed: PropertyValues<this>): void {
    if (changed.has("xml") && this.xml) {
      this.importing = this.importing.then(() => this.load());
    }
    if (this.status === "drawn") {
      this.markStates();
    }
  }

  protected override render(): TemplateResult {
    return html`
      <div class="bar">
        <div class="group" role="group" aria-label="View">
          ${button("Zoom out", ZoomOut, () => this.zoom(1 / ZOOM_STEP))}
          ${button("Zoom in", ZoomIn, () => this.zoom(ZOOM_STEP))}
          ${button("Fit the diagram", Maximize, () => this.fit())}
        </div>
        <div class="group legend end" aria-hidden="true">
          ${STATES.toReversed().map(({ name, label, shape }) => html`<span><span class="badge ${name}">${icon(shape)}</span>${label}</span>`)}
        </div>
      </div>
      <div class="stage">
        ${this.paper}
        <p class="unseen" role="status">${this.status === "drawn" ? this.summary() : ""}</p>
        ${
          this.status === "unreadable"
            ? html`<p class="message" role="alert">
                ${icon(TriangleAlert)}The process cannot be shown: its BPMN is not valid or has no
                layout.
              </p>`
            : ""
        }
      </div>
    `;
  }

  private async load(): Promise<void> {
    this.status = "loading";
    try {
      await this.viewer.importXML(this.xml);
      this.status = "drawn";
      this.fit();
    } catch {
      this.viewer.clear();
      this.status = "unreadable";
    }
  }

  private stateOf(id: string): (typeof STATES)[number] | undefined {
    return STATES.find(({ name }) => this[name].includes(id));
  }

  private markStates(): void {
    const canvas = this.viewer.get("canvas");
    const overlays = this.viewer.get("overlays");
    overlays.clear();
    for (const element of this.viewer.get("elementRegistry").getAll()) {
      const current = this.stateOf(element.id);
      STATES.forEach(({ name }) => canvas.removeMarker(element.id, name));
      if (current) {
        canvas.addMarker(element.id, current.name);
      }
      if (current && "width" in element) {
        const badge = Object.assign(document.createElement("span"), {
          className: `badge ${current.name}`,
          title: current.label,
        });
        badge.append(iconElement(current.shape));
        overlays.add(element.id, { position: { top: -9, right: 9 }, html: badge });
      }
    }
  }

  /** The states in words, for a screen reader. */
  private summary(): string {
    const registry = this.viewer.get("elementRegistry");
    const nameOf = (id: string) =>
      (registry.get(id)?.businessObject as { name?: string } | undefined)?.name ?? [];
    return STATES.flatMap((state) => {
      const names = this[state.name].filter((id) => this.stateOf(id) === state).flatMap(nameOf);
      return names.length > 0 ? `${state.label}: ${names.join(", ")}.` : [];
    }).join(" ");
  }

  private zoom(factor: number): void {
    const canvas = this.viewer.get("canvas");
    canvas.zoom(Math.min(Math.max(canvas.zoom() * factor, 0.1), 4));
  }

  private fit(): void {
    const { clientWidth, clientHeight } = this.paper;
    if (this.status !== "drawn" || clientWidth === 0 || clientHeight <= LOGO_ROOM) {
      return;
    }
    const canvas = this.viewer.get("canvas");
    canvas.resized();
    const { inner } = canvas.viewbox();
    const room = clientHeight - LOGO_ROOM;
    const scale = Math.min(
      1,
      clientWidth / (inner.width + 2 * MARGIN),
      room / (inner.height + 2 * MARGIN),
    );
    canvas.viewbox({
      x: inner.x + (inner.width - clientWidth / scale) / 2,
      y: inner.y + (inner.height - room / scale) / 2,
      width: clientWidth / scale,
      height: clientHeight / scale,
    });
  }
}
