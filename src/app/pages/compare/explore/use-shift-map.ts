import { useMemo, useState } from 'react';
import type { Options } from '../../../../core/methods/options.ts';
import type { Source } from '../../../../formats/run-spec.ts';
import { useTask } from '../../../../react/hooks/use-task.ts';
import { useLastDefined } from '../../../../react/parts/state.ts';
import type { Api } from '../../../../viewer/backend.ts';
import type { MapSurvey } from '../../../../viewer/worker/explore.ts';
import { MAP_LIMITS } from '../../../../viewer/worker/limits.ts';
import { GRID, gridWindow, type Painted, paint, SAMPLES, shiftAt } from './shift-grid.ts';

/** The coarsest pass is one chunk. */
const CHUNK = 144;

export interface ShiftMap {
  source: Source;
  runs: Options[];
  survey: MapSurvey;
  /** By run, then by cell. */
  cells: Painted[][];
  done: number;
}

async function* drawMaps(api: Api, source: Source, runs: Options[]): AsyncIterable<ShiftMap> {
  const survey = await api.explore.surveyMap(source, runs);
  const view = gridWindow(survey.eigenvalues);
  let cells = runs.map(() => new Array<Painted>(GRID * GRID));
  for (let first = 0; first < SAMPLES.length; first += CHUNK) {
    const samples = SAMPLES.slice(first, first + CHUNK);
    const shifts = samples.map(({ cell }) => shiftAt(view, cell));
    const landings = await api.explore.mapShifts(source, runs, shifts, survey.eigenvalues);
    cells = cells.map((old, run) => {
      const next = old.slice();
      for (const [k, sample] of samples.entries()) paint(next, sample, landings[run][k]);
      return next;
    });
    yield { source, runs, survey, cells, done: first + samples.length };
  }
}

/** The last map stays until the next has something to show. `order` is undefined until it is known. */
export function useShiftMap(source: Source, runs: Options[], order: number | undefined) {
  const [request, setRequest] = useState<{ source: Source; runs: Options[]; wanted: boolean }>();
  const asked = request?.source === source && request.runs === runs ? request.wanted : undefined;
  const wanted = order !== undefined && (asked ?? order <= MAP_LIMITS.unaskedOrder);
  const work = useMemo(() => (wanted ? (api: Api) => drawMaps(api, source, runs) : undefined), [wanted, source, runs]);
  const { value, error } = useTask(work, (order ?? 0) > MAP_LIMITS.unaskedOrder);
  const map = useLastDefined(value);
  const stale = map?.source !== source || map.runs !== runs;
  const done = stale ? 0 : map.done;
  const unfinished = !error && done < SAMPLES.length;
  return {
    map,
    stale,
    done,
    error,
    busy: wanted && unfinished,
    canStart: !wanted && unfinished && order !== undefined && order <= MAP_LIMITS.order,
    setWanted: (wanted: boolean): void => setRequest({ source, runs, wanted }),
  };
}
