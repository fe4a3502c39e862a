import { useEffect, useState } from 'react';
import type { Options } from '../../../../core/methods/options.ts';
import type { Source } from '../../../../formats/run-spec.ts';
import type { MapSurvey } from '../../../../viewer/worker/explore.ts';
import { Stopped, spawnWorker, type WorkerHandle } from '../../../../viewer/worker/spawn.ts';
import { MAP_LIMITS } from './limits.ts';
import { GRID, gridWindow, type Painted, paint, SAMPLES, shiftAt } from './shift-grid.ts';

/** The coarsest pass is one chunk. */
const CHUNK = 144;
/** Milliseconds for which the problem must stay the same, so that a drag does not start a map at every move. */
const SETTLE = 300;

export interface ShiftMap {
  source: Source;
  runs: Options[];
  survey?: MapSurvey;
  /** By run, then by cell. */
  cells?: Painted[][];
  done: number;
  busy: boolean;
  error?: string;
}

async function compute(worker: WorkerHandle, start: ShiftMap, asked: boolean, show: (map: ShiftMap) => void) {
  const { source, runs } = start;
  const survey = await worker.call((api) => api.surveyMap(source, runs));
  if (survey.order > (asked ? MAP_LIMITS.order : MAP_LIMITS.unaskedOrder)) return show({ ...start, survey });
  const view = gridWindow(survey.eigenvalues);
  let cells = runs.map(() => new Array<Painted>(GRID * GRID));
  for (let first = 0; first < SAMPLES.length; first += CHUNK) {
    const samples = SAMPLES.slice(first, first + CHUNK);
    const shifts = samples.map(({ cell }) => shiftAt(view, cell));
    const landings = await worker.call((api) => api.mapShifts(source, runs, shifts, survey.eigenvalues));
    cells = cells.map((old, run) => {
      const next = old.slice();
      for (const [k, sample] of samples.entries()) paint(next, sample, landings[run][k]);
      return next;
    });
    const done = first + samples.length;
    show({ source, runs, survey, cells, done, busy: done < SAMPLES.length });
  }
}

/** The last map stays until the next has something to show. */
export function useShiftMap(source: Source, runs: Options[]) {
  const [map, setMap] = useState<ShiftMap>();
  const [request, setRequest] = useState<{ source: Source; runs: Options[]; wanted: boolean }>();
  const current = request?.source === source && request.runs === runs ? request : undefined;
  useEffect(() => {
    if (current?.wanted === false) return undefined;
    const start = { source, runs, done: 0, busy: false };
    let worker: WorkerHandle | undefined;
    const begin = (): void => {
      worker = spawnWorker();
      compute(worker, start, current !== undefined, setMap)
        .catch((error: Error) => error instanceof Stopped || setMap({ ...start, error: error.message }))
        .finally(worker.stop);
    };
    const timer = setTimeout(begin, current ? 0 : SETTLE);
    return () => {
      clearTimeout(timer);
      worker?.stop();
    };
  }, [source, runs, current]);
  const stale = map?.source !== source || map.runs !== runs;
  return {
    map,
    stale,
    busy: current?.wanted !== false && (stale || map?.busy === true),
    setWanted(wanted: boolean): void {
      setRequest({ source, runs, wanted });
      if (wanted) setMap((old) => old && { ...old, busy: true });
    },
  };
}
