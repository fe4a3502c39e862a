import { extent, range } from 'd3-array';
import { scaleLinear } from 'd3-scale';
import { formatReal } from '../../core/numeric/format.ts';
import { powerOfTen } from '../../viewer/wording.ts';

export type Interval = [from: number, to: number];

/** What an axis shows, as plain data. It knows nothing of pixels. */
export interface Axis {
  label: string;
  /** From left to right, or upwards. It counts exponents on a log axis, and otherwise units of 10^`exponent`. */
  domain: Interval;
  /** Without it the axis is linear. A `whole` one is too, with ticks only at integers. */
  kind?: 'whole' | 'log';
  exponent?: number;
  /** On a log axis, the power of ten on which all smaller values lie, and what its tick says. */
  floor?: { exponent: number; text: string };
  /** What to write at 0, 1, 2, … */
  names?: string[];
  /** Whether each tick has a line across the plot. */
  grid?: boolean;
  /** The pixels that a tick should have. */
  pitch?: number;
}

/** From a value to a pixel of the plot's area. */
export interface Scale {
  (value: number): number;
  invert(pixel: number): number;
  /** Where the two ends of the domain lie. In a zoomed plot they are outside the area. */
  ends: Interval;
}

export interface Tick {
  at: number;
  text: string;
}

export const indexAxis = (label: string, count: number): Axis => ({ label, domain: [0.5, count + 0.5], kind: 'whole' });

export const namesAxis = (label: string, names: string[]): Axis => ({
  label,
  names,
  domain: [-0.5, names.length - 0.5],
});

/** The power of ten in which an axis that reaches this far is labelled. */
export function unitExponent(largest: number): number {
  const decade = Math.max(-307, Math.floor(Math.log10(largest)));
  return decade < -1 || decade > 2 ? decade : 0;
}

const padded = ([low, high]: Interval): Interval => [low - (high - low) / 25, high + (high - low) / 25];

/** Holds the finite values, clear of the frame. */
export function linearAxis(label: string, values: number[]): Axis {
  const finite = values.filter(Number.isFinite);
  const [low = 0, high = 1] = extent(finite);
  const domain = padded(high > low ? [low, high] : [Math.min(0, 2 * low), Math.max(0, 2 * high) || 1]);
  return { label, domain, kind: finite.every(Number.isInteger) ? 'whole' : undefined, grid: true };
}

/** Holds the positive values. Zeros lie on a tick of their own, below all else. */
export function logAxis(label: string, values: number[]): Axis {
  const [least = 0, most = 0] = extent(values.filter((value) => value > 0 && Number.isFinite(value)).map(Math.log10));
  const zeros = values.includes(0);
  const short = !zeros && most - least > 0.17 && most - least < 2;
  const [low, high] = short ? [least, most] : [Math.floor(least), Math.max(Math.floor(least) + 1, Math.ceil(most))];
  const floor = zeros ? { exponent: low - Math.ceil((high - low) / 8), text: '0' } : undefined;
  const domain = padded([floor?.exponent ?? low, high]);
  return { label: `${label} (log scale)`, domain, kind: 'log', floor, grid: true };
}

/** From 10^`floor`, on which all smaller values lie, up to 10^`top`. */
export const flooredLogAxis = (label: string, floor: number, top: number): Axis => ({
  label,
  domain: [floor, top],
  kind: 'log',
  floor: { exponent: floor, text: `≤${powerOfTen(floor)}` },
  grid: true,
});

/** Widens one of the two domains, so that a unit is as long across as upwards. `footroom` pixels are added below. */
export function withEqualUnits(x: Axis, y: Axis, width: number, height: number, footroom = 0): [Axis, Axis] {
  const above = height - footroom;
  const perPixel = Math.max((x.domain[1] - x.domain[0]) / width, (y.domain[1] - y.domain[0]) / above);
  const widened = (axis: Axis, pixels: number, extra: number): Axis => {
    const middle = (axis.domain[0] + axis.domain[1]) / 2;
    return { ...axis, domain: [middle - (pixels / 2 + extra) * perPixel, middle + (pixels * perPixel) / 2] };
  };
  return [widened(x, width, 0), widened(y, above, footroom)];
}

export const titleOf = ({ label, exponent }: Axis): string => (exponent ? `${label} / ${powerOfTen(exponent)}` : label);

export function scaleOf({ domain, kind, exponent = 0, floor }: Axis, ends: Interval): Scale {
  const linear = scaleLinear(domain, ends).unknown(Number.NaN);
  const unit = 10 ** exponent;
  const lowest = floor?.exponent ?? Number.NEGATIVE_INFINITY;
  const place = (value: number) => linear(kind === 'log' ? Math.max(lowest, Math.log10(value)) : value / unit);
  const invert = (pixel: number) => (kind === 'log' ? 10 ** linear.invert(pixel) : linear.invert(pixel) * unit);
  return Object.assign(place, { invert, ends });
}

type Mark = [coordinate: number, text: string];

/** Enough to tell apart the ticks of a zoomed plot. */
const TICK_DIGITS = 7;
const PREFIXES = ['', 'k', 'M', 'G', 'T'];

/** A count, such as 1.5k. */
function abbreviated(count: number): string {
  const power = PREFIXES.findLastIndex((_, k) => k === 0 || count >= 1000 ** k);
  return Number((count / 1000 ** power).toPrecision(6)) + PREFIXES[power];
}

function logMarks({ floor }: Axis, [low, high]: Interval, count: number): Mark[] {
  if (!floor && high - low < 2.2) {
    // Too short for powers of ten to mark it.
    const ticks =
      high - low < 1
        ? scaleLinear()
            .domain([10 ** low, 10 ** high])
            .ticks(count)
        : range(Math.floor(low), high).flatMap((k) => [1, 2, 5].map((digit) => digit * 10 ** k));
    return ticks.map((tick) => [Math.log10(tick), formatReal(tick, TICK_DIGITS)]);
  }
  const step = 2 ** Math.max(0, Math.round(Math.log2((high - low) / count)));
  const powers = range(Math.ceil(low / step) * step, high + 1e-9, step).map((k): Mark => [k, powerOfTen(k)]);
  return floor ? [[floor.exponent, floor.text], ...powers.filter(([k]) => k > floor.exponent + step / 3)] : powers;
}

function marksOf(axis: Axis, visible: Interval, count: number): Mark[] {
  if (axis.names) return [...axis.names.entries()];
  if (axis.kind === 'log') return logMarks(axis, visible, count);
  const ticks = scaleLinear().domain(visible).ticks(count);
  if (axis.kind !== 'whole') return ticks.map((tick) => [tick, formatReal(tick, TICK_DIGITS)]);
  return ticks.filter(Number.isInteger).map((tick) => [tick, visible[1] < 1e4 ? formatReal(tick) : abbreviated(tick)]);
}

/** The ticks between pixel 0 and `length`, less those whose labels would run into the one before. */
export function ticksOf(axis: Axis, ends: Interval, length: number, roomOf: (text: string) => number): Tick[] {
  const linear = scaleLinear(axis.domain, ends);
  const visible = extent([0, length].map(linear.invert)) as Interval;
  const kept: Tick[] = [];
  for (const [coordinate, text] of marksOf(axis, visible, Math.max(2, length / (axis.pitch ?? 55)))) {
    const [at, last] = [linear(coordinate), kept.at(-1)];
    const clear = !last || Math.abs(at - last.at) >= (roomOf(text) + roomOf(last.text)) / 2;
    if (clear && at > -0.5 && at < length + 0.5) kept.push({ at, text });
  }
  return kept;
}
