export type Point = [x: number, y: number];

export type Shape = (point: Point, radius: number) => string;

const at = ([x, y]: Point): string => `M${x.toFixed(1)} ${y.toFixed(1)}`;

// Path data, so that thousands of marks make one element.

export const circle = (point: Point, r: number): string =>
  `${at(point)}m${-r} 0a${r} ${r} 0 1 0 ${2 * r} 0a${r} ${r} 0 1 0 ${-2 * r} 0`;

export const diamond = (point: Point, r: number): string => `${at(point)}m0 ${-r}l${r} ${r} ${-r} ${r} ${-r} ${-r}z`;

export const triangle = (point: Point, r: number): string => `${at(point)}m0 ${-r}l${r} ${1.7 * r}h${-2 * r}z`;

export const square = (point: Point, r: number): string => `${at(point)}m${-r} ${-r}h${2 * r}v${2 * r}h${-2 * r}z`;

/** The sign of a cursor, for legends. */
export const pin = (point: Point, r: number): string => `${at(point)}m0 ${r}v${-r}l-3 ${-r}h6l-3 ${r}`;

export const cross = (point: Point, r: number): string =>
  `${at(point)}m${-r} ${-r}l${2 * r} ${2 * r}m0 ${-2 * r}l${-2 * r} ${2 * r}`;

/** Keeps the first point in each square of a grid with this pitch; the others would hide behind it. */
export function thin(points: Point[], pitch: number): Point[] {
  const taken = new Set<string>();
  return points.filter(([x, y]) => {
    const key = `${Math.round(x / pitch)} ${Math.round(y / pitch)}`;
    return !taken.has(key) && taken.add(key);
  });
}
