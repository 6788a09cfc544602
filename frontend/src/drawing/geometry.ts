export interface Point {
  readonly x: number;
  readonly y: number;
}

export interface Size {
  readonly width: number;
  readonly height: number;
}

export interface Box extends Point, Size {}

/** A place in PDF user-space units of the unrotated page. Pages count from 1; a point has no size. */
export interface Mark extends Box {
  readonly page: number;
}

export function clamp(value: number, least: number, most: number): number {
  return Math.min(Math.max(value, least), most);
}

export function boxAround(...points: Point[]): Box {
  const xs = points.map((point) => point.x);
  const ys = points.map((point) => point.y);
  const x = Math.min(...xs);
  const y = Math.min(...ys);
  return { x, y, width: Math.max(...xs) - x, height: Math.max(...ys) - y };
}

export function farCorner(box: Box): Point {
  return { x: box.x + box.width, y: box.y + box.height };
}

export function centre(box: Box): Point {
  return { x: box.x + box.width / 2, y: box.y + box.height / 2 };
}

export function distance(a: Point, b: Point): number {
  return Math.hypot(a.x - b.x, a.y - b.y);
}

export function shifted({ x, y }: Point, by: Point): Point {
  return { x: x + by.x, y: y + by.y };
}

/** The way from one point to another. */
export function offset(from: Point, to: Point): Point {
  return { x: to.x - from.x, y: to.y - from.y };
}

/** Each point with the one after it; if `closed`, the last with the first too. */
export function legs(points: readonly Point[], closed = false): [Point, Point][] {
  return points
    .map((point, index): [Point, Point] => [point, points[(index + 1) % points.length] ?? point])
    .slice(0, closed ? undefined : -1);
}

export function contains(outer: Box, inner: Box): boolean {
  const outerEnd = farCorner(outer);
  const innerEnd = farCorner(inner);
  return (
    inner.x >= outer.x && inner.y >= outer.y && innerEnd.x <= outerEnd.x && innerEnd.y <= outerEnd.y
  );
}

/** The part of a box that lies between the origin and this size. */
export function clip(box: Box, { width, height }: Size): Box {
  const inside = ({ x, y }: Point) => ({ x: clamp(x, 0, width), y: clamp(y, 0, height) });
  return boxAround(inside(box), inside(farCorner(box)));
}

/** The least size that holds each of these. */
export function envelope(sizes: (Size | undefined)[]): Size {
  return {
    width: Math.max(0, ...sizes.map((size) => size?.width ?? 0)),
    height: Math.max(0, ...sizes.map((size) => size?.height ?? 0)),
  };
}
