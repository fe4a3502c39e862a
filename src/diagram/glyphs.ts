import { abs, type Complex } from '../core/numeric/complex.ts';
import { formatReal } from '../core/numeric/format.ts';
import { trimEnd, trimStart } from './curve.ts';
import type { PlacedEntry, PlacedRotation, Point } from './scene.ts';
import { line, type Shape, type Tone } from './shapes.ts';

const ARM = 0.4;
const BARB = 0.13;
const CROSS = 0.125;
const NUMBER_SIZE = 0.29;

/** At most seven characters for an ordinary number, and nine for any. */
const brief = (x: number): string => formatReal(x, Math.abs(x) < 0.01 || Math.abs(x) >= 1e5 ? 2 : 3);

const smallText = (text: string, { x, y }: Point, fill: Tone, anchor?: 'start'): Shape => ({
  kind: 'text',
  font: 'label',
  size: anchor ? 0.25 : NUMBER_SIZE,
  text,
  x,
  y,
  fill,
  anchor,
});

/** The bracket with two arrowheads, relative to the centre of its column and its upper row. */
export function bracket(tone: Tone, numbers: boolean): Extract<Shape, { kind: 'lines' }> {
  const stem = numbers ? -0.62 : -ARM / 2;
  const tip = stem + ARM;
  const head = (y: number): Point[] => line(tip - BARB, y - BARB, tip, y, tip - BARB, y + BARB);
  return {
    kind: 'lines',
    lines: [line(tip, 0, stem, 0, stem, 1, tip, 1), head(0), head(1)],
    stroke: tone,
    width: 0.052,
  };
}

export function rotationGlyph({ c, s, role }: PlacedRotation, numbers: boolean): Shape[] {
  const tone = role === 'misfit' ? 'accent' : role === 'deflated' ? 'faint' : 'ink';
  const shapes: Shape[] = [bracket(tone, numbers)];
  if (role === 'changed') {
    const half = numbers ? 0.72 : 0.34;
    shapes.unshift({ kind: 'box', left: -half, right: half, top: -0.25, bottom: 1.25, radius: 0.16, fill: 'wash' });
  }
  if (!numbers) return shapes;
  const label = (name: string, value: Complex, y: number): Shape => {
    const text = value[1] === 0 ? `${name} ${formatReal(value[0], 2)}` : `|${name}| ${formatReal(abs(value), 2)}`;
    return smallText(text, { x: -0.53, y }, tone === 'ink' ? 'muted' : tone, 'start');
  };
  return [...shapes, label('c', c, 0.35), label('s', s, 0.65)];
}

export function numberGlyph({ x, y, value: [re, im] }: PlacedEntry, tone: Tone): Shape[] {
  if (im === 0) return [smallText(brief(re), { x, y }, tone)];
  return [
    smallText(brief(re), { x, y: y - 0.17 }, tone),
    smallText(`${im > 0 ? '+' : ''}${brief(im)}i`, { x, y: y + 0.17 }, tone),
  ];
}

export const cross = ({ x, y }: Point): Point[][] => [
  line(x - CROSS, y - CROSS, x + CROSS, y + CROSS),
  line(x - CROSS, y + CROSS, x + CROSS, y - CROSS),
];

export const square = ({ x, y }: Point): Point[] => {
  const half = CROSS + 0.035;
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
