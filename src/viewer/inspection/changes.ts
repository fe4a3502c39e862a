import { abs, distance, isZero } from '../../core/numeric/complex.ts';
import type { Frame } from '../../core/trace/frame.ts';
import { layout } from '../../diagram/layout.ts';
import type { Scene } from '../../diagram/scene.ts';
import type { Selection } from '../../diagram/selection.ts';
import { windowAround } from '../../diagram/window.ts';
import { nameOf } from './names.ts';
import { differs, type Sample } from './probe.ts';

export interface Change {
  name: string;
  selection: Selection;
  before?: Sample;
  after?: Sample;
}

export interface Changes {
  changes: Change[];
  /** How many more there are in the window. */
  omitted: number;
}

interface Drawn {
  selection: Selection;
  sample: Sample;
  isBulge?: boolean;
}

const MAX_ROTATIONS = 4;
const MAX_LINES = 6;

function drawnIn({ rotations, blocks, strips }: Scene): Map<string, Drawn> {
  const all: Drawn[] = [
    ...rotations.map(
      ({ id, row, c, s }): Drawn => ({
        selection: { kind: 'rotation', id },
        sample: { value: s, rotation: { c, row } },
      }),
    ),
    ...[...blocks, ...strips].flatMap(({ id, entries }) =>
      entries.map(
        ({ row, column, value, symbol }): Drawn => ({
          selection: { kind: 'entry', block: id, row, column },
          sample: { value },
          isBulge: symbol === 'bulge',
        }),
      ),
    ),
  ];
  return new Map(all.map((drawn) => [JSON.stringify(drawn.selection), drawn]));
}

/** Bulges, then entries that were made or annihilated, then the others by their relative change. */
function relevance(old: Drawn | undefined, now: Drawn | undefined): number {
  if (old?.isBulge || now?.isBulge) return 4;
  if (!old || !now || isZero(now.sample.value)) return 3;
  const [a, b] = [old.sample.value, now.sample.value];
  return distance(a, b) / Math.max(abs(a), abs(b));
}

/** The few most telling differences between two frames, near the later one's operation. */
export function changesBetween(previous: Frame, frame: Frame, full: boolean): Changes {
  const scenes = [previous, frame].map((each) => layout(each, { full, window: windowAround(frame.row, each.size) }));
  const [old, now] = scenes.map(drawnIn);
  const changes = [...new Map([...old, ...now])]
    .map(([key, { selection }]) => {
      // A zero is not drawn, but it is a value.
      const blank = (scene: Scene): Sample | undefined =>
        selection.kind === 'entry' && scene.blocks.some(({ id }) => id === selection.block)
          ? { value: [0, 0] }
          : undefined;
      const [before, after] = [old.get(key)?.sample ?? blank(scenes[0]), now.get(key)?.sample ?? blank(scenes[1])];
      return { selection, before, after, weight: relevance(old.get(key), now.get(key)) };
    })
    .filter(({ before, after }) => differs(before, after));
  const rotations = changes.filter(({ selection }) => selection.kind === 'rotation').slice(0, MAX_ROTATIONS);
  const entries = changes
    .filter(({ selection }) => selection.kind === 'entry')
    .sort((a, b) => b.weight - a.weight)
    .slice(0, Math.max(1, MAX_LINES - 2 * rotations.length));
  const listed = [...rotations, ...entries].map(({ weight: _weight, ...change }) => ({
    ...change,
    name: nameOf(change.selection, scenes[change.after ? 1 : 0]),
  }));
  return { changes: listed, omitted: changes.length - listed.length };
}
