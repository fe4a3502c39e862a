import { abs, type Complex } from '../core/numeric/complex.ts';
import { formatReal } from '../core/numeric/format.ts';
import type { Marks } from '../formats/marks.ts';
import { trimEnd, trimStart } from './curve.ts';
import { DECADES, decadesBelow, fading, NEARLY_GONE } from './fading.ts';
import type { PlacedEntry, PlacedRotation, Point } from './scene.ts';
import { line, type Shape, type Tone } from './shapes.ts';

const ARM = 0.4;
const BARB = 0.13;
const CROSS = 0.135;
const NUMBER_SIZE = 0.29;

/** With as many of these digits as fit in that many characters. */
function brief(x: number, digits: number, length: number): string {
  const text = formatReal(x, digits);
  if (text.length <= length) return text;
  return digits > 1 ? brief(x, digits - 1, length) : text;
}

/** Drops a real or imaginary part that is only rounding noise, beside the other part and the largest entry. */
export function withoutNoise([re, im]: Complex, largest: number): Complex {
  const clean = (part: number, other: number): number =>
    Math.abs(part) < Math.min(1e-3 * Math.abs(other), 1e-13 * largest) ? 0 : part;
  return [clean(re, im), clean(im, re)];
}

const smallText = (text: string, { x, y }: Point, fill: Tone, anchor?: 'start'): Shape => ({
  kind: 'text',
  font: 'label',
  size: NUMBER_SIZE,
  text,
  x,
  y,
  fill,
  anchor,
});

/**
 * The bracket with two arrowheads, relative to the centre of its column and its upper row. It thins as its sine falls
 * by powers of ten, and its stem breaks when that is nearly gone.
 */
export function bracket(tone: Tone, numbers: boolean, decades = 0): Extract<Shape, { kind: 'lines' }> {
  const stem = numbers ? -0.62 : -ARM / 2;
  const tip = stem + ARM;
  const head = (y: number): Point[] => line(tip - BARB, y - BARB, tip, y, tip - BARB, y + BARB);
  const stub = 0.5 - (0.36 * decades) / DECADES;
  const body =
    decades < NEARLY_GONE
      ? [line(tip, 0, stem, 0, stem, 1, tip, 1)]
      : [line(tip, 0, stem, 0, stem, stub), line(stem, 1 - stub, stem, 1, tip, 1)];
  const { opacity, scale } = fading(decades);
  return { kind: 'lines', lines: [...body, head(0), head(1)], stroke: tone, width: 0.056 * scale, opacity };
}

/** What moves must stay easy to follow, however small its sine. */
const FAINTEST_MISFIT = 0.7;

export function rotationGlyph({ c, s, role, convoy }: PlacedRotation, marks: Marks): Shape[] {
  const numbers = marks === 'numbers';
  const travels = convoy === 'passenger' ? 'region' : (role === 'misfit' || convoy === 'misfit') && 'accent';
  const tone = travels || (role === 'deflated' && marks !== 'sizes' ? 'faint' : 'ink');
  const mark = bracket(tone, numbers, marks === 'sizes' ? decadesBelow(abs(s)) : 0);
  if (travels) mark.opacity &&= Math.max(FAINTEST_MISFIT, mark.opacity);
  const shapes: Shape[] = [mark];
  if (role === 'changed') {
    const half = numbers ? 0.72 : 0.34;
    shapes.unshift({ kind: 'box', left: -half, right: half, top: -0.25, bottom: 1.25, radius: 0.16, fill: 'wash' });
  }
  if (!numbers) return shapes;
  const label = (name: string, value: Complex, y: number): Shape => {
    const [re, im] = withoutNoise(value, 1);
    const text = im === 0 ? `${name} ${brief(re, 2, 6)}` : `|${name}| ${brief(abs(value), 2, 5)}`;
    return smallText(text, { x: -0.55, y }, travels || 'muted', 'start');
  };
  return [...shapes, label('c', c, 0.34), label('s', s, 0.66)];
}

export function numberGlyph({ x, y, value }: PlacedEntry, tone: Tone, largest: number): Shape[] {
  const [re, im] = withoutNoise(value, largest);
  if (im === 0) return [smallText(brief(re, 3, 7), { x, y }, tone)];
  const imaginary = `${brief(im, 3, im > 0 ? 6 : 7)}i`;
  if (re === 0) return [smallText(imaginary, { x, y }, tone)];
  return [
    smallText(brief(re, 3, 7), { x, y: y - 0.17 }, tone),
    smallText(`${im > 0 ? '+' : ''}${imaginary}`, { x, y: y + 0.17 }, tone),
  ];
}

export function cross({ x, y }: Point, scale = 1): Point[][] {
  const half = CROSS * scale;
  return [line(x - half, y - half, x + half, y + half), line(x - half, y + half, x + half, y - half)];
}

export const square = ({ x, y }: Point, scale = 1): Point[] => {
  const half = (CROSS + 0.035) * scale;
  return line(x - half, y - half, x + half, y - half, x + half, y + half, x - half, y + half, x - half, y - half);
};

/** A dashed arrow that keeps clear of the rotations at its ends. */
export function arrow(points: Point[], clearance: number): Shape[] {
  const toTip = trimEnd(trimStart(points, clearance), clearance);
  const shaft = trimEnd(toTip, 0.2);
  if (shaft.length < 2) return [];
  const [base, tip] = [shaft[shaft.length - 1], toTip[toTip.length - 1]];
  const [dx, dy] = [(tip.x - base.x) / 2, (tip.y - base.y) / 2];
  return [
    { kind: 'lines', lines: [shaft], stroke: 'accent', width: 0.032, dashed: true },
    {
      kind: 'lines',
      lines: [line(tip.x, tip.y, base.x - dy, base.y + dx, base.x + dy, base.y - dx)],
      closed: true,
      fill: 'accent',
    },
  ];
}
