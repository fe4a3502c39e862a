import { extent } from 'd3-array';
import { scaleLinear, scaleLog, scalePoint } from 'd3-scale';
import { readableCell } from '../../../experiments/presentation.ts';
import type { Cell } from '../../../formats/write-table.ts';
import { powerOfTen } from '../../../viewer/wording.ts';

export interface Axis {
  /** Undefined for a cell that has no place on the axis. */
  place(cell: Cell): number | undefined;
  ticks: { at: number; text: string }[];
}

type Range = [number, number];

/** The most that a character of a label takes, in pixels. */
export const CHARACTER_WIDTH = 6.2;

const isFiniteNumber = (cell: Cell): cell is number => Number.isFinite(cell);

function linearAxis(values: number[], range: Range, count: number): Axis {
  const [low = 0, high = 1] = extent(values);
  const scale = scaleLinear(high > low ? [low, high] : [Math.min(0, low), Math.max(1, 2 * high)], range).nice(count);
  const whole = values.every(Number.isInteger);
  return {
    place: (cell) => (isFiniteNumber(cell) ? scale(cell) : undefined),
    ticks: scale
      .ticks(count)
      .filter((tick) => !whole || Number.isInteger(tick))
      .map((tick) => ({ at: scale(tick), text: readableCell(tick) })),
  };
}

/** Zeros lie on a tick of their own, one tick below the smallest power. */
function logAxis(values: number[], range: Range, count: number): Axis {
  const positive = values.filter((value) => value > 0);
  const [least = 1, most = 1] = extent(positive);
  const zeros = values.includes(0);
  if (!zeros && most > 1.5 * least && most < 100 * least) {
    // Too short for powers of ten to mark it.
    const scale = scaleLog([least / 1.1, most * 1.1], range);
    const marks =
      most < 8 * least
        ? scaleLinear(scale.domain(), range).ticks(count)
        : scale.ticks(100).filter((tick) => /^[125]/.test(tick.toExponential(0)));
    return {
      place: (cell) => (isFiniteNumber(cell) && cell > 0 ? scale(cell) : undefined),
      ticks: marks.map((tick) => ({ at: scale(tick), text: readableCell(tick) })),
    };
  }
  const low = Math.floor(Math.log10(least));
  const span = Math.max(1, Math.ceil(Math.log10(most)) - low);
  const step = Math.ceil(span / count);
  const powers = Array.from({ length: Math.ceil(span / step) + 1 }, (_, k) => low + k * step);
  const scale = scaleLinear([zeros ? low - step : low, powers[powers.length - 1]], range);
  return {
    place: (cell) => (!isFiniteNumber(cell) || cell < 0 ? undefined : cell === 0 ? range[0] : scale(Math.log10(cell))),
    ticks: [
      ...(zeros ? [{ at: range[0], text: '0' }] : []),
      ...powers.map((power) => ({ at: scale(power), text: powerOfTen(power) })),
    ],
  };
}

/** `pitch` is the room in pixels that a tick should have. */
export function numberAxis(cells: Cell[], scale: 'linear' | 'log', range: Range, pitch: number): Axis {
  const count = Math.max(2, Math.floor(Math.abs(range[1] - range[0]) / pitch));
  return (scale === 'log' ? logAxis : linearAxis)(cells.filter(isFiniteNumber), range, count);
}

export function nameAxis(cells: Cell[], range: Range): Axis {
  const scale = scalePoint(cells.map(readableCell), range).padding(0.5);
  return {
    place: (cell) => scale(readableCell(cell)),
    ticks: scale.domain().map((text) => ({ at: scale(text) ?? 0, text })),
  };
}

/** Leaves out the ticks whose labels would run into the one before. */
export function spaced(ticks: Axis['ticks'], roomOf: (text: string) => number): Axis['ticks'] {
  const kept: Axis['ticks'] = [];
  for (const tick of ticks) {
    const last = kept.at(-1);
    if (!last || Math.abs(tick.at - last.at) >= (roomOf(tick.text) + roomOf(last.text)) / 2) kept.push(tick);
  }
  return kept;
}

export function wrapped(text: string, width: number): string[] {
  const lines: string[] = [];
  for (const word of text.split(' ')) {
    const longer = `${lines.at(-1)} ${word}`;
    if (lines.length > 0 && longer.length * CHARACTER_WIDTH <= width) lines[lines.length - 1] = longer;
    else lines.push(word);
  }
  return lines;
}
