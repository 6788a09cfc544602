import { distance, legs, offset, type Point } from "./geometry";
import { winding } from "./markup";
import type { Measure } from "./tools";

export const MM_PER_POINT = 25.4 / 72;

/**
 * The 50 of "1:50", along the sheet and across it. They differ on a shell expansion. Along is from
 * left to right as the file has the sheet, however the user turns it.
 */
export interface Scale {
  readonly along: number;
  readonly across: number;
}

function figure(value: number, decimals: number): string {
  // A comma is a decimal sign to half the world's yards, so thousands are set off by a space.
  return value
    .toLocaleString("en", { minimumFractionDigits: decimals, maximumFractionDigits: decimals })
    .replaceAll(",", "\u202f");
}

function length(mm: number): string {
  return mm < 10_000 ? `${figure(mm, mm < 100 ? 1 : 0)} mm` : `${figure(mm / 1000, 2)} m`;
}

function area(mm2: number): string {
  return mm2 < 100_000
    ? `${figure(mm2 / 100, 1)} cm²`
    : `${figure(mm2 / 1e6, mm2 < 1e7 ? 3 : 2)} m²`;
}

function angle([a, corner, b]: Point[]): string {
  if (!a || !corner || !b) {
    return "";
  }
  const [u, v] = [offset(corner, a), offset(corner, b)];
  const radians = Math.atan2(Math.abs(u.x * v.y - u.y * v.x), u.x * v.x + u.y * v.y);
  return `${figure((radians * 180) / Math.PI, 1)}°`;
}

/** An outline that crosses itself has no one area. */
function crossesItself(points: Point[]): boolean {
  const parts = ([a, b]: [Point, Point], [c, d]: [Point, Point]) =>
    winding([a, b, c]) * winding([a, b, d]) < -1e-6;
  const sides = legs(points, true);
  return sides.some((one, index) =>
    sides
      .slice(index + 2, index === 0 ? -1 : undefined)
      .some((other) => parts(one, other) && parts(other, one)),
  );
}

/** What these points of the upright sheet measure. Without a scale, that is said. */
export function reading(
  measure: Measure,
  onSheet: readonly Point[],
  scale: Scale | undefined,
): string {
  const points = onSheet.map(({ x, y }) => ({
    x: x * MM_PER_POINT * (scale?.along ?? 1),
    y: y * MM_PER_POINT * (scale?.across ?? 1),
  }));
  if (measure === "area" && crossesItself(points)) {
    return "The outline crosses itself";
  }
  const value =
    measure === "angle"
      ? angle(points)
      : measure === "area"
        ? points.length > 2 && area(Math.abs(winding(points)) / 2)
        : length(legs(points).reduce((sum, [a, b]) => sum + distance(a, b), 0));
  return value ? (scale ? value : `${value} on paper`) : "";
}

/** A positive number with a point or a comma. "1,200" and "1.200" could be either, and are not. */
export function positive(text: string): number | undefined {
  const digits = text.replace(/\s/g, "");
  const value = Number(digits.replace(",", "."));
  return /^\d*[.,]?\d+$/.test(digits) && !/^[1-9]\d{0,2}[.,]\d{3}$/.test(digits) && value > 0
    ? value
    : undefined;
}

/** The scale that was set for a sheet in this browser. */
export function recalled(key: string): Scale | undefined {
  try {
    const { along = 0, across = 0 } = JSON.parse(
      localStorage.getItem(key) ?? "{}",
    ) as Partial<Scale>;
    return along > 0 && across > 0 ? { along, across } : undefined;
  } catch {
    return undefined;
  }
}

export function remember(key: string, scale: Scale | undefined): void {
  try {
    if (scale) {
      localStorage.setItem(key, JSON.stringify(scale));
    } else {
      localStorage.removeItem(key);
    }
  } catch {
    // In a browser that keeps nothing, the scale lasts as long as the page.
  }
}
