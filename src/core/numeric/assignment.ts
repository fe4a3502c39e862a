import { abs, type Complex, distance, equals } from './complex.ts';

/**
 * For each row a column of its own, with the least total cost, by shortest augmenting paths. It needs rows ≤ columns
 * and finite costs. A row whose cheapest column is free takes only one scan.
 */
export function cheapestAssignment(
  rows: number,
  columns: number,
  cost: (row: number, column: number) => number,
): number[] {
  const rowPrices = new Float64Array(rows);
  const columnPrices = new Float64Array(columns);
  const owners = new Int32Array(columns).fill(-1);
  const assigned = new Array<number>(rows).fill(-1);
  const [lengths, via, reached] = [new Float64Array(columns), new Int32Array(columns), new Uint8Array(columns)];
  for (let start = 0; start < rows; start++) {
    lengths.fill(Number.POSITIVE_INFINITY);
    reached.fill(0);
    let [end, length] = [-1, 0];
    for (let row = start; row >= 0; row = owners[end]) {
      end = -1;
      for (let j = 0; j < columns; j++) {
        if (reached[j]) continue;
        const through = length + cost(row, j) - rowPrices[row] - columnPrices[j];
        if (through < lengths[j]) {
          lengths[j] = through;
          via[j] = row;
        }
        if (end < 0 || lengths[j] < lengths[end] || (lengths[j] === lengths[end] && owners[j] < 0)) end = j;
      }
      length = lengths[end];
      reached[end] = 1;
    }
    rowPrices[start] += length;
    for (let j = 0; j < columns; j++) {
      if (!reached[j] || j === end) continue;
      rowPrices[owners[j]] += length - lengths[j];
      columnPrices[j] -= length - lengths[j];
    }
    while (end >= 0) {
      const row = via[end];
      owners[end] = row;
      [assigned[row], end] = [end, assigned[row]];
    }
  }
  return assigned;
}

/** From 0 to 1. An infinite number is as far as can be from any finite one. */
const relativeDistance = (a: Complex, b: Complex): number =>
  equals(a, b) ? 0 : Math.min(1, distance(a, b) / (abs(a) + abs(b)) || 1);

/** For each value, the place of a partner of its own that is relatively near. There must be enough partners. */
export const nearestPlaces = (values: Complex[], partners: Complex[]): number[] =>
  // The square root keeps equal values together, where a chain of small steps would otherwise cost the same.
  cheapestAssignment(values.length, partners.length, (i, j) => Math.sqrt(relativeDistance(values[i], partners[j])));
