export type Point = [x: number, y: number];

const at = ([x, y]: Point): string => `M${x.toFixed(1)} ${y.toFixed(1)}`;

// Path data, so that thousands of marks make one element.

export const circle = (point: Point, r: number): string =>
  `${at(point)}m${-r} 0a${r} ${r} 0 1 0 ${2 * r} 0a${r} ${r} 0 1 0 ${-2 * r} 0`;

export const diamond = (point: Point, r: number): string => `${at(point)}m0 ${-r}l${r} ${r} ${-r} ${r} ${-r} ${-r}z`;

export const triangle = (point: Point, r: number): string => `${at(point)}m0 ${-r}l${r} ${1.7 * r}h${-2 * r}z`;

export const cross = (point: Point, r: number): string =>
  `${at(point)}m${-r} ${-r}l${2 * r} ${2 * r}m0 ${-2 * r}l${-2 * r} ${2 * r}`;

/** Keeps the first item in each square of a grid with this pitch; the others would hide behind it. */
export function thin<Item>(items: Item[], pointOf: (item: Item) => Point, pitch: number): Item[] {
  const taken = new Set<string>();
  return items.filter((item) => {
    const [x, y] = pointOf(item);
    const square = `${Math.round(x / pitch)} ${Math.round(y / pitch)}`;
    return !taken.has(square) && taken.add(square);
  });
}
