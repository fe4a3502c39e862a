import { abs } from '../core/numeric/complex.ts';
import { formatReal } from '../core/numeric/format.ts';
import { avoiding, extentOf, textWidth } from './extent.ts';
import { decadesBelow, fading } from './fading.ts';
import { cross, numberGlyph, square, withoutNoise } from './glyphs.ts';
import { smallType } from './margins.ts';
import {
  isSolved,
  lengthOf,
  type PlacedBlock,
  type PlacedEntry,
  type PlacedRegion,
  type Point,
  type Scene,
  within,
} from './scene.ts';
import { inset, line, type Shape, type Tone } from './shapes.ts';

function toneOf({ row, column, symbol }: PlacedEntry, block: PlacedBlock, scene: Scene): Tone {
  if (symbol === 'bulge') return 'accent';
  const isSquare = block.bottom - block.top === lengthOf(block.columns);
  if (!scene.active || !isSquare) return 'ink';
  if (row === column && isSolved(row, scene)) return 'good';
  // Among sizes, paleness means smallness and nothing else.
  if (scene.marks === 'sizes') return 'ink';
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

/** Type larger than this has no room between two rows of marks. */
const LARGEST_INNER_TYPE = 0.5;

function outline(region: PlacedRegion, scene: Scene): Shape[] {
  const { pitch } = scene;
  const size = smallType(scene);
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
    y: top - 0.05 - 0.4 * size,
    ...(region.shape === 'upper' ? { x: right, anchor: 'end' as const } : { x: left, anchor: 'start' as const }),
  };
  return [
    { kind: 'lines', lines: [corners], closed: true, stroke: 'region', width: 0.028, dashed: region.shape === 'block' },
    ...(size > LARGEST_INNER_TYPE
      ? []
      : [{ kind: 'text', text: region.label, font: 'label', size, fill: 'region', ...labelAt } as const]),
  ];
}

const largestIn = ({ entries }: PlacedBlock): number =>
  entries.reduce((most, { value }) => Math.max(most, abs(value)), 0);

/** For each entry, by how many powers of ten it is drawn faded. */
function decadesIn(block: PlacedBlock, { marks }: Scene): (entry: PlacedEntry) => number {
  const largest = largestIn(block);
  return ({ value }) => (marks === 'sizes' ? decadesBelow(abs(value) / largest) : 0);
}

/** Entries of one tone and strength share a path. */
function symbols(block: PlacedBlock, scene: Scene): Shape[] {
  const decadesOf = decadesIn(block, scene);
  const groups = new Map<string, { stroke: Tone; decades: number; entries: PlacedEntry[] }>();
  for (const entry of block.entries) {
    const [stroke, decades] = [toneOf(entry, block, scene), decadesOf(entry)];
    const group = groups.get(stroke + decades) ?? { stroke, decades, entries: [] };
    groups.set(stroke + decades, group);
    group.entries.push(entry);
  }
  return [...groups.values()].flatMap(({ stroke, decades, entries }) => {
    const { opacity, scale } = fading(decades);
    const weight = ({ x, y }: PlacedEntry): Shape =>
      scene.leastType > LARGEST_INNER_TYPE
        ? { kind: 'circle', x, y, radius: 0.16 * scale, fill: stroke, opacity }
        : {
            kind: 'text',
            text: 'w',
            font: 'math',
            size: Math.max(smallType(scene), 0.5 * scale),
            x,
            y: y - 0.06,
            fill: stroke,
            opacity,
          };
    const crosses = entries.filter(({ symbol }) => symbol !== 'weight').flatMap((entry) => cross(entry, scale));
    const squares = entries.filter(({ symbol }) => symbol === 'low-rank').map((entry) => square(entry, scale));
    const path = (lines: Point[][], width: number): Shape[] =>
      lines.length > 0 ? [{ kind: 'lines', lines, stroke, width: width * Math.sqrt(scale), opacity }] : [];
    return [
      ...entries.filter(({ symbol }) => symbol === 'weight').map(weight),
      ...path(crosses, 0.046),
      ...path(squares, 0.028),
    ];
  });
}

/** A pole such as 2 or −0.5 is its own best symbol. In a strip, a rounded value will do. What does not fit is a dot. */
function diagonalSymbols(block: PlacedBlock, scene: Scene): Shape[] {
  const [size, largest, decadesOf] = [smallType(scene), largestIn(block), decadesIn(block, scene)];
  const isStrip = block.kind === 'strip';
  const fits = (text: string): boolean => textWidth(text, size) <= block.right - block.left - 0.1;
  const hasValues = !isStrip || fits('−0.00');
  return block.entries.map((entry): Shape => {
    const { x, y, changed } = entry;
    const [re, im] = withoutNoise(entry.value, largest);
    const fill = changed ? 'accent' : 'ink';
    const text = (isStrip ? [2, 1] : [15]).map((digits) => formatReal(re, digits)).find(fits);
    if (im === 0 && text && (hasValues || re === 0) && size < 1)
      return { kind: 'text', text, x, y, font: 'label', size, fill };
    const { opacity, scale } = fading(decadesOf(entry));
    return { kind: 'circle', x, y, radius: 0.08 * scale, fill, opacity };
  });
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
  const outlines = block.regions.flatMap((region) => outline(region, scene));
  const labels = outlines.filter(({ kind }) => kind === 'text').map((label) => inset(extentOf(label), -0.04));
  shapes.push(...outlines.map((shape) => avoiding(shape, labels)));
  if (block.kind !== 'matrix') {
    shapes.push({
      kind: 'box',
      ...inset(block, scene.marks === 'numbers' ? 0.01 : 0.04),
      radius: 0.2,
      stroke: 'faint',
      width: 0.02,
    });
  }
  if (scene.marks === 'numbers') {
    const largest = largestIn(block);
    const readable = (tone: Tone): Tone => (tone === 'faint' ? 'muted' : tone);
    shapes.push(
      ...block.entries.flatMap((entry) => numberGlyph(entry, readable(toneOf(entry, block, scene)), largest)),
    );
  } else if (block.kind !== 'matrix') {
    shapes.push(...diagonalSymbols(block, scene));
  } else {
    shapes.push(...symbols(block, scene));
  }
  shapes.push(...block.entries.filter(({ symbol }) => symbol === 'bulge').map((entry) => bulgeRing(entry, scene)));
  if (block.columnRotations.length > 0) {
    const half = scene.pitch / 2 - 0.04;
    // Numbers are taller than symbols.
    const [down, tick] = scene.marks === 'numbers' ? [0.08, 0.06] : [0, 0.1];
    const lines = block.columnRotations.map(({ x, y }) =>
      line(x - half, y + down - tick, x - half, y + down, x + half, y + down, x + half, y + down - tick),
    );
    shapes.push({ kind: 'lines', lines, stroke: 'region', width: 0.03 });
  }
  if (block.continues) {
    for (const dx of [0, 0.14, 0.28])
      shapes.push({ kind: 'circle', x: block.right + dx, y: block.top + 0.5, radius: 0.03, fill: 'muted' });
  }
  return shapes;
}
