/** What one run cost on one problem. Rotations are counted after the set-up. */
export interface Cost {
  converged: boolean;
  sweeps: number;
  rotations: number;
  milliseconds: number;
}

/** One problem, with a cost for each run. */
export interface BatchCase {
  size: number;
  order: number;
  costs: Cost[];
}

export type Quartiles = [lower: number, median: number, upper: number];

/** By linear interpolation between the sorted values. Undefined if there are none. */
export function quartiles(values: number[]): Quartiles | undefined {
  if (values.length === 0) return undefined;
  const sorted = values.toSorted((a, b) => a - b);
  const at = (share: number): number => {
    const place = share * (sorted.length - 1);
    const [below, above] = [sorted[Math.floor(place)], sorted[Math.ceil(place)]];
    return below + (place % 1) * (above - below);
  };
  return [at(0.25), at(0.5), at(0.75)];
}

export interface BatchRow {
  size: number;
  cases: number;
  converged: number;
  /** Of the cases that converged. Sweeps are for each eigenvalue. */
  sweeps?: Quartiles;
  rotations?: Quartiles;
  milliseconds?: Quartiles;
}

/** One run's figures, by increasing size. */
export function batchRows(cases: BatchCase[], run: number): BatchRow[] {
  const sizes = [...new Set(cases.map(({ size }) => size))].sort((a, b) => a - b);
  return sizes.map((size) => {
    const all = cases.filter((one) => one.size === size).map(({ costs, order }) => ({ ...costs[run], order }));
    const good = all.filter(({ converged }) => converged);
    return {
      size,
      cases: all.length,
      converged: good.length,
      sweeps: quartiles(good.map(({ sweeps, order }) => sweeps / order)),
      rotations: quartiles(good.map(({ rotations }) => rotations)),
      milliseconds: quartiles(good.map(({ milliseconds }) => milliseconds)),
    };
  });
}

/** One run against another, over the cases in which both converged. */
export interface HeadToHead {
  cases: number;
  /** Medians of the ratios, case by case. Undefined if one of the runs counted none. */
  rotations?: number;
  sweeps?: number;
  /** Cases in which the run took fewer sweeps than the other, and more. */
  fewer: number;
  more: number;
}

export function headToHead(cases: BatchCase[], run: number, other: number): HeadToHead {
  const pairs = cases.map(({ costs }) => [costs[run], costs[other]]).filter(([a, b]) => a.converged && b.converged);
  const ratio = (name: 'rotations' | 'sweeps'): number | undefined =>
    quartiles(pairs.filter(([a, b]) => a[name] > 0 && b[name] > 0).map(([a, b]) => a[name] / b[name]))?.[1];
  return {
    cases: pairs.length,
    rotations: ratio('rotations'),
    sweeps: ratio('sweeps'),
    fewer: pairs.filter(([a, b]) => a.sweeps < b.sweeps).length,
    more: pairs.filter(([a, b]) => a.sweeps > b.sweeps).length,
  };
}
