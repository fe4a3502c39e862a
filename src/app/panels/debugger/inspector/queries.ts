import type { Reading } from '../../../../core/analysis/diagnostic-series.ts';
import type { Range } from '../../../../core/numeric/matrix.ts';
import type { Query } from '../../../../react/hooks/use-query.ts';
import type { Changes } from '../../../../viewer/inspection/changes.ts';
import type { Probe, Sample } from '../../../../viewer/inspection/probe.ts';

export interface Findings {
  probe: Probe;
  before?: Sample;
  after?: Sample;
  changed: boolean;
  /** No earlier change lies between this frame and the current one, unless it is `lastChange`. */
  searchedTo: number;
  searching: boolean;
  lastChange?: { index: number; title: string };
  course?: Course;
}

/** The modulus over a sweep. */
export interface Course {
  frames: Range;
  readings: Reading[];
}

export const changesQuery =
  (index: number, full: boolean): Query<Changes | Findings> =>
  (api, spec) =>
    api.inspect.changesAt(spec, index, full);

/** Chunks start short, since most changes are recent, and stay short enough to be cancelled soon. */
const [FIRST_CHUNK, MAX_CHUNK] = [8, 256];

/** Values first, then the plot, then a search of at most `reach` frames. The plot is kept in `courses` between steps. */
export const findingsQuery = (
  index: number,
  probe: Probe,
  frames: Range,
  reach: number,
  courses: Map<number, Course>,
): Query<Changes | Findings> =>
  async function* (api, spec) {
    let course = courses.get(frames.first);
    let searchedTo = Math.max(0, index - 1);
    const known = { probe, ...(await api.inspect.samplesAt(spec, index, probe)) };
    yield { ...known, course, searchedTo, searching: true };
    course ??= { frames, readings: await api.inspect.moduliIn(spec, frames, probe) };
    courses.clear();
    courses.set(frames.first, course);
    const limit = Math.max(0, index - reach);
    let lastChange: Findings['lastChange'];
    for (let chunk = FIRST_CHUNK; searchedTo > limit && !lastChange; chunk = Math.min(MAX_CHUNK, 2 * chunk)) {
      yield { ...known, course, searchedTo, searching: true };
      const first = Math.max(limit, searchedTo - chunk);
      lastChange = await api.inspect.lastChangeIn(spec, { first, last: searchedTo }, probe);
      searchedTo = first;
    }
    yield { ...known, course, searchedTo, searching: false, lastChange };
  };
