import { formatReal } from '../core/numeric/format.ts';
import { cross, numberGlyph, square } from './glyphs.ts';
import {
  isSolved,
  lengthOf,
  type PlacedBlock,
  type PlacedEntry,
  type PlacedRegion,
  type Scene,
  within,
} from './scene.ts';
import { inset, line, type Shape, type Tone } from './shapes.ts';

function toneOf({ row, column, symbol }: PlacedEntry, block: PlacedBlock, scene: Scene): Tone {
  if (symbol === 'bulge') return 'accent';
  const isSquare = block.bottom - block.top === lengthOf(block.columns);
  if (!scene.active || !isSquare) return 'ink';
  if (row === column && isSolved(row, scene)) return 'good';
  return within(row, scene.active) && within(column, scene.active) && !isSolved(row, scene) ? 'ink' : 'faint';
}

/** The corners of the steps that hug the diagonal, from the top. A slanted edge would strike through numbers. */
function staircase({ left, top, bottom, shape }: PlacedRegion, pitch: number): number[] {
  const side = shape === 'lower' ? 1 : -1;
  return Array.from({ length: bottom - top - 1 }, (_, k) => {
    const [x, y] = [left + (k + 1) * pitch, top + k + 1 + 0.09 * side];
    return [
      x + (shape === 'lower' ? 0 : -pitch) - 0.02 * side,
      y,
      x + (shape === 'lower' ? pitch : 0) - 0.02 * side,
      y,
    ];
  }).flat();
}

function outline(region: PlacedRegion, { pitch }: Scene): Shape[] {
  const { left, top, right, bottom } = inset(region, 0.09);
  const [wideLeft, wideRight] = [region.left + 0.02, region.right - 0.02];
  const corners = {
    block: line(left, top, right, top, right, bottom, left, bottom),
    lower: line(
      wideLeft,
      top,
      wideLeft + pitch - 0.04,
      top,
      ...staircase(region, pitch),
      wideRight,
      bottom,
      wideLeft,
      bottom,
    ),
    upper: line(
      wideRight,
      top,
      wideLeft,
      top,
      ...staircase(region, pitch),
      wideRight - pitch + 0.04,
      bottom,
      wideRight,
      bottom,
    ),
  }[region.shape];
  const labelAt = {
    y: top - 0.15,
    ...(region.shape === 'upper' ? { x: right, anchor: 'end' as const } : { x: left, anchor: 'start' as const }),
  };
  return [
    { kind: 'lines', lines: [corners], closed: true, stroke: 'region', width: 0.028, dashed: region.shape === 'block' },
    { kind: 'text', text: region.label, font: 'label', size: 0.22, fill: 'region', ...labelAt },
  ];
}

function symbols(block: PlacedBlock, scene: Scene): Shape[] {
  const shapes: Shape[] = [];
  for (const stroke of ['faint', 'ink', 'good', 'accent'] as const) {
    const inTone = block.entries.filter((entry) => toneOf(entry, block, scene) === stroke);
    const entries = inTone.filter(({ symbol }) => symbol !== 'weight');
    for (const { x, y } of inTone.filter(({ symbol }) => symbol === 'weight')) {
      shapes.push({ kind: 'text', text: 'w', font: 'math', size: 0.5, x, y: y - 0.06, fill: stroke });
    }
    const lowRank = entries.filter(({ symbol }) => symbol === 'low-rank');
    if (entries.length > 0) shapes.push({ kind: 'lines', lines: entries.flatMap(cross), stroke, width: 0.042 });
    if (lowRank.length > 0) shapes.push({ kind: 'lines', lines: lowRank.map(square), stroke, width: 0.028 });
  }
  return shapes;
}

/** A pole such as 2 or −0.5 is its own best symbol. In a strip, a rounded value will do. */
function diagonalSymbol({ x, y, value: [re, im] }: PlacedEntry, fill: Tone, rounded: boolean): Shape {
  const text = formatReal(re, rounded ? (Math.abs(re) < 0.1 || Math.abs(re) >= 1e3 ? 1 : 2) : 15);
  return im === 0 && text.length <= (rounded ? 6 : 4)
    ? { kind: 'text', text, x, y, font: 'label', size: rounded ? 0.25 : 0.3, fill }
    : { kind: 'circle', x, y, radius: 0.07, fill };
}

function bulgeRing({ x, y }: PlacedEntry, { marks, pitch }: Scene): Shape {
  const paint = { stroke: 'accent', width: 0.036 } as const;
  if (marks !== 'numbers') return { kind: 'circle', x, y, radius: 0.24, ...paint };
  return {
    kind: 'box',
    left: x - 0.48 * pitch,
    right: x + 0.48 * pitch,
    top: y - 0.42,
    bottom: y + 0.42,
    radius: 0.3,
    ...paint,
  };
}

export function paintBlock(block: PlacedBlock, scene: Scene): Shape[] {
  const shapes = block.washes.map((wash): Shape => ({ kind: 'box', ...inset(wash, 0.1), radius: 0.16, fill: 'wash' }));
  shapes.push(...block.regions.flatMap((region) => outline(region, scene)));
  if (block.kind !== 'matrix') {
    shapes.push({
      kind: 'box',
      ...inset(block, scene.marks === 'numbers' ? 0.03 : 0.1),
      radius: 0.2,
      stroke: 'faint',
      width: 0.02,
    });
  }
  if (scene.marks === 'numbers') {
    const readable = (tone: Tone): Tone => (tone === 'faint' ? 'muted' : tone);
    shapes.push(...block.entries.flatMap((entry) => numberGlyph(entry, readable(toneOf(entry, block, scene)))));
  } else if (block.kind !== 'matrix') {
    shapes.push(
      ...block.entries.map((entry) => diagonalSymbol(entry, entry.changed ? 'accent' : 'ink', block.kind === 'strip')),
    );
  } else {
    shapes.push(...symbols(block, scene));
  }
  shapes.push(...block.entries.filter(({ symbol }) => symbol === 'bulge').map((entry) => bulgeRing(entry, scene)));
  if (block.columnRotations.length > 0) {
    const half = scene.pitch / 2 - 0.04;
    const lines = block.columnRotations.map(({ x, y }) =>
      line(x - half, y - 0.1, x - half, y, x + half, y, x + half, y - 0.1),
    );
    shapes.push({ kind: 'lines', lines, stroke: 'region', width: 0.03 });
  }
  if (block.continues) {
    shapes.push({
      kind: 'text',
      text: '···',
      font: 'label',
      size: 0.4,
      fill: 'muted',
      x: block.right + 0.15,
      y: block.top + 0.5,
    });
  }
  return shapes;
}
