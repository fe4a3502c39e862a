import { useEffect, useMemo, useState } from 'react';
import { GRID_SIZES, type Grid, type Landscape } from '../../core/analysis/pseudospectra/grid.ts';
import type { SchurFactor } from '../../core/analysis/pseudospectra/schur-factor.ts';
import { type Api, isLarge } from '../../viewer/backend.ts';
import { useTask } from '../hooks/use-task.ts';
import type { Area } from '../plots/marks.tsx';

type Corners = Omit<Grid, 'size'>;

/** Few enough that other work on the same worker never waits long. */
const ROWS_AT_ONCE = 10;
/** A zoom or a resize has ended once the area has kept still for this long. */
const SETTLING_MS = 120;
/** The grid reaches this many pixels beyond the area, so that the edge of a region is out of sight. */
const OVERHANG = 3;

async function* refine(api: Api, factor: SchurFactor, corners: Corners): AsyncIterable<Landscape> {
  for (const size of GRID_SIZES) {
    const grid = { ...corners, size };
    const heights = new Float64Array(size * size);
    for (let first = 0; first < size; first += ROWS_AT_ONCE) {
      const last = Math.min(size, first + ROWS_AT_ONCE) - 1;
      heights.set(await api.diagnosis.heightsOf(factor, grid, { first, last }), first * size);
    }
    yield { ...grid, heights };
  }
}

/** Ever finer grids over what the area shows. After a zoom the last one stays until the first new one is ready. */
export function useLandscape(factor: SchurFactor, { x, y, width, height }: Area) {
  const [left, right] = [-OVERHANG, width + OVERHANG].map(x.invert);
  const [top, bottom] = [-OVERHANG, height + OVERHANG].map(y.invert);
  const [corners, setCorners] = useState<Corners>();
  useEffect(() => {
    const timer = setTimeout(setCorners, SETTLING_MS, { topLeft: [left, top], bottomRight: [right, bottom] });
    return () => clearTimeout(timer);
  }, [left, right, top, bottom]);

  const work = useMemo(() => corners && ((api: Api) => refine(api, factor, corners)), [factor, corners]);
  const { value, error } = useTask(work, isLarge(factor.t.height));
  const [kept, keep] = useState<{ factor: SchurFactor; landscape: Landscape }>();
  if (value && value !== kept?.landscape) keep({ factor, landscape: value });
  return { landscape: kept?.factor === factor ? kept.landscape : undefined, error };
}
