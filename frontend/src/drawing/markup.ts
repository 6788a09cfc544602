import {
  boxAround,
  clamp,
  distance,
  farCorner,
  legs,
  offset,
  shifted,
  type Box,
  type Mark,
  type Point,
  type Size,
} from "./geometry";
import type { Sheet } from "./sheet";

export const SHAPES = ["point", "box", "cloud", "arrow", "line", "freehand", "callout"] as const;
export type Shape = (typeof SHAPES)[number];

/**
 * A mark as the server keeps it, with its points as x, y, x, y in the page's user space. A box and
 * a cloud have two opposite corners, an arrow its tail and head, and a callout its tip and then two
 * corners of its words.
 */
export interface Markup {
  readonly shape: Shape;
  readonly page: number;
  readonly points: readonly number[];
}

/** The server takes no more. */
const MOST_POINTS = 2000;
/** The room that a new callout has for its words, in pixels. */
const CALLOUT: Size = { width: 170, height: 64 };
const BARB_PIXELS = 13;

export function isShape(tool: string): tool is Shape {
  return (SHAPES as readonly string[]).includes(tool);
}

/** The mark's points on the sheet. */
export function pointsOf({ points }: Markup, sheet: Sheet): Point[] {
  return Array.from({ length: points.length / 2 }, (_, index) =>
    sheet.fromUser({ x: points[2 * index] ?? 0, y: points[2 * index + 1] ?? 0 }),
  );
}

/** The mark through these points of the sheet. Those beside it move to its edge. */
export function markThrough(shape: Shape, points: readonly Point[], sheet: Sheet): Markup {
  const stride = Math.ceil(points.length / (MOST_POINTS - 1));
  return {
    shape,
    page: sheet.number,
    points: points
      .filter((_, index) => index % stride === 0 || index === points.length - 1)
      .map(sheet.toUser)
      .flatMap(({ x, y }) => [x, y].map((figure) => Math.round(figure * 100) / 100)),
  };
}

export function boundsOf({ page, points }: Markup): Mark {
  const xs = points.filter((_, index) => index % 2 === 0);
  return { page, ...boxAround(...xs.map((x, index) => ({ x, y: points[2 * index + 1] ?? 0 }))) };
}

export function markAt({ page, x, y, width, height }: Mark): Markup {
  return width + height > 0
    ? { shape: "box", page, points: [x, y, x + width, y + height] }
    : { shape: "point", page, points: [x, y] };
}

/** The points moved all together, as far as the sheet lets them. */
export function movedWithin(points: readonly Point[], by: Point, { width, height }: Size): Point[] {
  const box = boxAround(...points);
  const end = farCorner(box);
  const allowed = {
    x: clamp(by.x, Math.min(0, -box.x), Math.max(0, width - end.x)),
    y: clamp(by.y, Math.min(0, -box.y), Math.max(0, height - end.y)),
  };
  return points.map((point) => shifted(point, allowed));
}

/** Completes what was drawn: a callout's words get room beyond the end of its leader. */
export function completed(
  shape: Shape,
  drawn: readonly Point[],
  sheet: Sheet,
  scale: number,
): readonly Point[] {
  const [tip, end] = drawn;
  if (shape !== "callout" || !tip || !end) {
    return drawn;
  }
  const [width, height] = [CALLOUT.width / scale, CALLOUT.height / scale];
  const corner = {
    x: clamp(end.x < tip.x ? end.x - width : end.x, 0, sheet.width - width),
    y: clamp(end.y - height / 2, 0, sheet.height - height),
  };
  return [tip, corner, shifted(corner, { x: width, y: height })];
}

export function polyline(points: readonly Point[], closed = false): string {
  return `M${points.map(({ x, y }) => `${x} ${y}`).join("L")}${closed ? "Z" : ""}`;
}

function corners(box: Box): Point[] {
  const end = farCorner(box);
  return [box, { x: end.x, y: box.y }, end, { x: box.x, y: end.y }];
}

/** Twice the area, which is positive if the points run clockwise on the screen. */
export function winding(points: readonly Point[]): number {
  return legs(points, true).reduce((sum, [a, b]) => sum + a.x * b.y - b.x * a.y, 0);
}

function cloud(outline: readonly Point[], widestArc: number): string {
  const sides = legs(outline, true);
  const arc = Math.min(widestArc, sides.reduce((sum, [a, b]) => sum + distance(a, b), 0) / 12);
  const outward = winding(outline) > 0 ? 1 : 0;
  const arcs = sides.map(([from, to]) => {
    const count = clamp(Math.round(distance(from, to) / arc) || 1, 1, 200);
    const { x, y } = offset(from, to);
    const radius = (0.56 * distance(from, to)) / count;
    return `a${radius} ${radius} 0 0 ${outward} ${x / count} ${y / count}`.repeat(count);
  });
  return `${polyline(outline.slice(0, 1))}${arcs.join("")}Z`;
}

function arrow(tail: Point, head: Point): string {
  const back = Math.atan2(tail.y - head.y, tail.x - head.x);
  const length = Math.min(BARB_PIXELS, distance(tail, head) / 2);
  const barb = (turn: number) =>
    shifted(head, { x: length * Math.cos(back + turn), y: length * Math.sin(back + turn) });
  return polyline([tail, head]) + polyline([barb(0.42), head, barb(-0.42)]);
}

/** The SVG path of a shape through these points of the screen, on a sheet so many pixels long. */
export function pathOf(shape: Shape, points: readonly Point[], sheetPixels: number): string {
  const [first, ...others] = points;
  if (!first || others.length === 0) {
    return "";
  }
  const rest = boxAround(...others);
  const end = farCorner(rest);
  switch (shape) {
    case "box":
      return polyline(corners(boxAround(...points)), true);
    case "cloud":
      return cloud(others.length > 1 ? points : corners(boxAround(...points)), sheetPixels / 55);
    case "arrow":
      return arrow(first, rest);
    case "callout":
      return (
        arrow({ x: clamp(first.x, rest.x, end.x), y: clamp(first.y, rest.y, end.y) }, first) +
        polyline(corners(rest), true)
      );
    default:
      return polyline(points);
  }
}
