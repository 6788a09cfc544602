import {
  Cloud,
  Crosshair,
  DraftingCompass,
  Hand,
  LandPlot,
  MapPin,
  MessageSquareText,
  MousePointerClick,
  MoveUpRight,
  PenLine,
  Ruler,
  Slash,
  SquareDashed,
  Table,
  TextCursor,
  Waypoints,
  type IconNode,
} from "lucide";
import type { Shape } from "./markup";

export const MEASURES = ["length", "path", "angle", "area"] as const;
export type Measure = (typeof MEASURES)[number];
export const POINTERS = ["figure", "table"] as const;
type Pointer = (typeof POINTERS)[number];
export type Tool = "pan" | "text" | "calibrate" | Shape | Measure | Pointer;

interface Traits {
  readonly label: string;
  readonly icon: IconNode;
  readonly key?: string;
  /** How many points it takes; `Infinity` until the user says that it is done. */
  readonly points: number;
  readonly hint: string;
}

const ENDS = "or press Enter at each end";
const CORNERS = "or aim with the arrow keys and press Enter at two corners";

export const TOOLS: Record<Tool, Traits> = {
  pan: { label: "Pan", icon: Hand, key: "H", points: 0, hint: "" },
  text: {
    label: "Select text",
    icon: TextCursor,
    key: "S",
    points: 0,
    hint: "Drag over the text, then copy it.",
  },
  point: {
    label: "Pin a point",
    icon: MapPin,
    key: "P",
    points: 1,
    hint: "Click the spot, or aim with the arrow keys and press Enter.",
  },
  box: {
    label: "Pin a box",
    icon: SquareDashed,
    key: "B",
    points: 2,
    hint: `Drag a box, ${CORNERS}.`,
  },
  cloud: { label: "Cloud", icon: Cloud, key: "C", points: 2, hint: `Drag a cloud, ${CORNERS}.` },
  arrow: {
    label: "Arrow",
    icon: MoveUpRight,
    key: "A",
    points: 2,
    hint: `Drag from the tail to the head, ${ENDS}.`,
  },
  line: {
    label: "Line",
    icon: Slash,
    key: "L",
    points: 2,
    hint: `Drag a line, ${ENDS}. Shift keeps it square.`,
  },
  freehand: {
    label: "Freehand",
    icon: PenLine,
    key: "D",
    points: Infinity,
    hint: "Draw one stroke after another.",
  },
  callout: {
    label: "Callout",
    icon: MessageSquareText,
    key: "T",
    points: 2,
    hint: `Drag from the spot to where the words go, ${ENDS}.`,
  },
  length: {
    label: "Measure a length",
    icon: Ruler,
    key: "M",
    points: 2,
    hint: "Click both ends. Shift keeps it square.",
  },
  path: {
    label: "Measure a path",
    icon: Waypoints,
    points: Infinity,
    hint: "Click each point, and the last one twice. Backspace takes one back.",
  },
  angle: {
    label: "Measure an angle",
    icon: DraftingCompass,
    points: 3,
    hint: "Click one arm, the corner, then the other arm.",
  },
  area: {
    label: "Measure an area",
    icon: LandPlot,
    points: Infinity,
    hint: "Click each corner, and the last one twice. Backspace takes one back.",
  },
  figure: { label: "Point at a figure", icon: MousePointerClick, points: 1, hint: "" },
  table: {
    label: "Import a table",
    icon: Table,
    points: 2,
    hint: "Drag a box around the table, with its headings.",
  },
  calibrate: {
    label: "Calibrate",
    icon: Crosshair,
    points: 2,
    hint: "Click both ends of a dimension that you know; a long one is best.",
  },
};

export function isMeasure(tool: Tool): tool is Measure {
  return (MEASURES as readonly string[]).includes(tool);
}

export function isPointer(tool: Tool): tool is Pointer {
  return (POINTERS as readonly string[]).includes(tool);
}

export function hintOf(tool: Tool): string {
  return TOOLS[tool].hint && `${TOOLS[tool].hint} Esc ends it.`;
}
