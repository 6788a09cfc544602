import { html, type TemplateResult } from "lit";
import { classMap } from "lit/directives/class-map.js";
import { repeat } from "lit/directives/repeat.js";
import { styleMap } from "lit/directives/style-map.js";
import { Check } from "lucide";
import { icon } from "../controls";
import { onScreen, type Camera } from "./camera";
import type { Box, Mark } from "./geometry";
import type { Sheet } from "./sheet";
import type { TextSearch } from "./text-search";

export interface Pin {
  readonly id: string;
  readonly label: string;
  readonly mark: Mark;
  readonly closed: boolean;
}

/** A label stands above and to the right of its mark, unless the pane ends within so many pixels. */
const LABEL_ROOM = { above: 28, right: 64 };

function at({ x, y, width, height }: Box): unknown {
  return styleMap({ left: `${x}px`, top: `${y}px`, width: `${width}px`, height: `${height}px` });
}

export function pinMarkers(
  pins: readonly Pin[],
  selectedId: string | undefined,
  sheet: Sheet,
  camera: Camera,
  pick: (pin: Pin) => void,
): unknown {
  const { frame } = camera;
  const marker = (pin: Pin) => {
    const place = sheet.locate(pin.mark);
    const box = onScreen(place, frame);
    const selected = pin.id === selectedId;
    const classes = {
      selected,
      closed: pin.closed,
      area: place.width + place.height > 0,
      below: box.y < LABEL_ROOM.above,
      left: box.x > frame.width - LABEL_ROOM.right,
    };
    const follow = (event: FocusEvent) => {
      if ((event.target as Element).matches(":focus-visible")) {
        camera.reveal(place);
      }
    };
    return html`<div class="pin ${classMap(classes)}" style=${at(box)}>
      <button
        type="button"
        aria-label="Comment ${pin.label}${pin.closed ? ", closed" : ""}"
        aria-pressed=${selected}
        @click=${() => pick(pin)}
        @focus=${follow}
      >
        ${pin.closed ? icon(Check) : ""}${pin.label}
      </button>
    </div>`;
  };
  return repeat(
    pins.filter((pin) => pin.mark.page === sheet.number),
    (pin) => pin.id,
    marker,
  );
}

export function hitMarkers(search: TextSearch, sheet: Sheet, { frame }: Camera): TemplateResult[] {
  return search.hits
    .filter((hit) => hit.page === sheet.number)
    .flatMap((hit) =>
      hit.boxes.map(
        (box) =>
          html`<div
            class="hit ${classMap({ current: hit === search.current })}"
            style=${at(onScreen(sheet.locate(box), frame))}
          ></div>`,
      ),
    );
}

export function draftMarker(draft: Box, { frame }: Camera): TemplateResult {
  return html`<div class="draft" style=${at(onScreen(draft, frame))}></div>`;
}
