import { html, type ReactiveControllerHost, type TemplateResult } from "lit";
import { keyed } from "lit/directives/keyed.js";
import { live } from "lit/directives/live.js";
import { styleMap } from "lit/directives/style-map.js";
import { Crosshair, Eraser } from "lucide";
import { button } from "../controls";
import { pointOnScreen, type Frame } from "./camera";
import { boxAround, centre, type Point } from "./geometry";
import { polyline } from "./markup";
import type { Source } from "./pdf-file";
import { MM_PER_POINT, positive, reading, recalled, remember, type Scale } from "./scale";
import type { Sheet } from "./sheet";
import { isMeasure, type Measure, type Tool } from "./tools";

/** Its points are in the page's user space. */
interface Measurement {
  readonly measure: Measure;
  readonly points: readonly Point[];
}

type Axis = keyof Scale;

/** The scale of one sheet as it is being set, and what has been measured on it. */
interface Survey {
  readonly key?: string;
  readonly ratios: Partial<Record<Axis, number>>;
  separate: boolean;
  measurements: Measurement[];
}

const USUAL_SCALES = [1, 2, 5, 10, 20, 25, 50, 75, 100, 150, 200, 250, 500];
/** A dimension that leans by less than this, about 3°, runs along or across the sheet. */
const SQUARE = 0.05;

/** Scales and measurements. Each sheet has its own, since one scale seldom holds for a whole set. */
export class Measuring {
  private source: Source = "";
  private readonly surveys = new Map<number, Survey>();
  /** The ends of the known dimension, until its length is given. */
  private known?: { page: number; points: readonly Point[] };
  private problem = "";
  /** Counts the calibrations, each of which overwrites whatever was typed as a scale. */
  private calibrations = 0;

  constructor(
    private readonly host: ReactiveControllerHost,
    private readonly choose: (tool: Tool) => void,
  ) {}

  open(source: Source): void {
    this.source = source;
    this.surveys.clear();
    this.known = undefined;
  }

  add(measure: Measure, onSheet: readonly Point[], sheet: Sheet): void {
    this.survey(sheet).measurements.push({ measure, points: onSheet.map(sheet.toUser) });
  }

  calibrateOn(onSheet: readonly Point[], sheet: Sheet): void {
    this.known = { page: sheet.number, points: onSheet.map(sheet.toUser) };
    this.problem = "";
  }

  /** What has been measured on the sheet, and what is being measured through `draft`. */
  markers(sheet: Sheet, frame: Frame, tool: Tool, draft: readonly Point[]): unknown {
    const survey = this.survey(sheet);
    const marker = ({ measure, points }: Measurement, labelled = true) => {
      const shown = points.map((point) => pointOnScreen(sheet.fromUser(point), frame));
      const { x, y } =
        (measure === "angle" ? shown[1] : measure === "path" ? shown.at(-1) : undefined) ??
        centre(boxAround(...shown));
      const text = labelled
        ? reading(measure, points.map(sheet.upright.fromUser), scaleOf(survey))
        : "";
      const dots = shown.map((point) => `M${point.x} ${point.y}h0`).join("");
      return html`<svg class="ink measure ${measure}" aria-hidden="true">
          <path d=${polyline(shown, measure === "area")} />
          <path class="dots" d=${dots} />
        </svg>
        <span class="reading" style=${styleMap({ left: `${x}px`, top: `${y}px` })}>${text}</span>`;
    };
    const points = draft.map(sheet.toUser);
    const known = tool === "calibrate" && (points.length > 0 ? points : this.knownOn(sheet));
    return [
      survey.measurements.map((each) => marker(each)),
      known ? marker({ measure: "length", points: known }, false) : "",
      isMeasure(tool) && points.length > 1 ? marker({ measure: tool, points }) : "",
    ];
  }

  bar(sheet: Sheet, tool: Tool): TemplateResult {
    const survey = this.survey(sheet);
    const { width, height } = sheet.upright;
    const known = tool === "calibrate" && this.knownOn(sheet);
    const last = survey.measurements.at(-1);
    const separate = (event: Event) => {
      survey.separate = (event.target as HTMLInputElement).checked;
      this.set(survey, "across", undefined);
    };
    const calibrate = () => {
      this.known = undefined;
      this.choose(tool === "calibrate" ? "length" : "calibrate");
    };
    const clear = () => {
      survey.measurements = [];
      this.host.requestUpdate();
    };
    const advice = scaleOf(survey)
      ? ""
      : survey.separate
        ? "Both scales are needed."
        : "Choose a scale, or calibrate.";
    // Another sheet, or a calibration, replaces whatever was half typed.
    const fields = keyed(
      `${sheet.number}/${this.calibrations}`,
      html`${this.ratio(survey, "along")} ${survey.separate ? this.ratio(survey, "across") : ""}`,
    );
    return html`<div class="bar scale" role="group" aria-label="Measuring">
      ${fields}
      <label class="group"
        ><input type="checkbox" .checked=${live(survey.separate)} @change=${separate} />Separate
        scales</label
      >
      <div class="group">
        ${button("Calibrate", Crosshair, calibrate, { pressed: tool === "calibrate", showLabel: true })}
        ${button("Clear the measurements", Eraser, clear, { unavailable: !last })}
      </div>
      ${known ? this.question(known, sheet) : ""}
      <span class=${this.problem ? "problem" : "quiet"} aria-live="polite"
        >${this.problem || (known ? "" : advice)}</span
      >
      <span
        class="quiet end"
        title="A chosen scale holds only if this is the size that the title block gives."
      >
        Sheet ${Math.round(width * MM_PER_POINT)} × ${Math.round(height * MM_PER_POINT)} mm
      </span>
      <span class="unseen" aria-live="polite">
        ${last && reading(last.measure, last.points.map(sheet.upright.fromUser), scaleOf(survey))}
      </span>
      <datalist id="scales">
        ${USUAL_SCALES.map((each) => html`<option value=${each}></option>`)}
      </datalist>
    </div>`;
  }

  private knownOn(sheet: Sheet): readonly Point[] | undefined {
    return this.known?.page === sheet.number ? this.known.points : undefined;
  }

  private ratio(survey: Survey, axis: Axis): TemplateResult {
    const name = survey.separate ? `Scale ${axis}` : "Scale";
    const value = survey.ratios[axis];
    const typed = (event: Event) => {
      const text = (event.target as HTMLInputElement).value.replace(/^\s*1\s*[:/]/, "").trim();
      this.set(survey, axis, positive(text));
      this.problem =
        text && !positive(text) ? "Give the scale as a number, such as 50 or 12.5." : "";
    };
    return html`<label class="group">
      ${name} 1:<input
        class="ratio"
        list="scales"
        inputmode="decimal"
        aria-label=${name}
        value=${value ? Number(value.toPrecision(5)) : ""}
        @input=${typed}
      />
    </label>`;
  }

  private question(points: readonly Point[], sheet: Sheet): TemplateResult {
    const answered = (event: SubmitEvent) => {
      event.preventDefault();
      const form = new FormData(event.target as HTMLFormElement);
      const length = positive(form.get("length") as string);
      this.problem = length
        ? this.calibrate(points, sheet, length * Number(form.get("unit")))
        : "Give the length as a plain number, such as 1200 or 1.2.";
      this.host.requestUpdate();
    };
    return html`<form class="group" @submit=${answered}>
      <label class="group"
        >Known length <input class="ratio" name="length" inputmode="decimal" autocomplete="off"
      /></label>
      <select name="unit" aria-label="Unit">
        <option value="1">mm</option>
        <option value="1000">m</option>
      </select>
      <button class="control link">Set the scale</button>
    </form>`;
  }

  /** Sets the scale at which the dimension is so many millimetres long, or says why it cannot. */
  private calibrate(points: readonly Point[], sheet: Sheet, mm: number): string {
    const survey = this.survey(sheet);
    const { width, height } = boxAround(...points.map(sheet.upright.fromUser));
    if (survey.separate && Math.min(width, height) > SQUARE * Math.max(width, height)) {
      return "With separate scales, take a dimension that runs along the sheet or across it.";
    }
    const paper = survey.separate ? Math.max(width, height) : Math.hypot(width, height);
    this.set(
      survey,
      survey.separate && height > width ? "across" : "along",
      mm / (paper * MM_PER_POINT),
    );
    this.known = undefined;
    this.calibrations++;
    this.choose(scaleOf(survey) ? "length" : "calibrate");
    return "";
  }

  private set(survey: Survey, axis: Axis, ratio: number | undefined): void {
    survey.ratios[axis] = ratio;
    if (survey.key) {
      remember(survey.key, scaleOf(survey));
    }
    this.host.requestUpdate();
  }

  private survey({ number }: Sheet): Survey {
    let survey = this.surveys.get(number);
    if (!survey) {
      const key =
        typeof this.source === "string" ? `keelmark/scale/${this.source}#${number}` : undefined;
      const ratios: Survey["ratios"] = (key === undefined ? undefined : recalled(key)) ?? {};
      survey = { key, ratios, separate: ratios.along !== ratios.across, measurements: [] };
      this.surveys.set(number, survey);
    }
    return survey;
  }
}

function scaleOf({ ratios: { along, across }, separate }: Survey): Scale | undefined {
  const other = separate ? across : along;
  return along && other ? { along, across: other } : undefined;
}
