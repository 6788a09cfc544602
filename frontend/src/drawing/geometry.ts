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
