import { flatten } from './curve.ts';
import { arrow, bracket, rotationGlyph } from './glyphs.ts';
import { arcDepth, type Transition } from './motion.ts';
import { paintBlock } from './paint-block.ts';
import {
  type Brace,
  indicesOf,
  isSolved,
  lengthOf,
  overlap,
  type PlacedRotation,
  type PlacedSign,
  type Scene,
} from './scene.ts';
import { type Drawing, line, type Shape, type Sprite } from './shapes.ts';

const LABEL_X = -0.6;

function paintRows(scene: Scene): Shape[] {
  const { window, width, size, splits, active } = scene;
  const yOf = (row: number): number => row - window.first;
  const label = (text: string, y: number): Shape => ({
    kind: 'text',
    text,
    x: LABEL_X,
    y,
    font: 'label',
    size: 0.27,
    fill: 'muted',
    anchor: 'end',
  });
  const rows = indicesOf(window);
  const solved = rows.filter((row) => isSolved(row, scene));
  const shapes: Shape[] = [
    ...solved.map(
      (row): Shape => ({
        kind: 'box',
        left: 0,
        right: width,
        top: yOf(row) - 0.4,
        bottom: yOf(row) + 0.4,
        radius: 0.14,
        fill: 'good-wash',
      }),
    ),
    {
      kind: 'lines',
      lines: rows.filter((row) => !solved.includes(row)).map((row) => line(0, yOf(row), width, yOf(row))),
      stroke: 'grid',
      width: 0.022,
    },
    {
      kind: 'lines',
      lines: splits.map((row) => line(0, yOf(row) + 0.5, width, yOf(row) + 0.5)),
      stroke: 'good',
      width: 0.028,
      dashed: true,
    },
    ...rows.map((row) => label(String(row + 1), yOf(row))),
  ];
  if (window.first > 0) shapes.push(label('⋮', -0.55));
  if (window.last < size - 1) shapes.push(label('⋮', lengthOf(window) - 0.4));
  const shown = active && overlap(active, window);
  const unsolved = shown && indicesOf(shown).filter((row) => !solved.includes(row));
  if (unsolved && unsolved.length > 0) {
    const bar = line(-0.42, yOf(unsolved[0]) - 0.25, -0.42, yOf(unsolved[unsolved.length - 1]) + 0.25);
    shapes.push({ kind: 'lines', lines: [bar], stroke: 'muted', width: 0.05 });
  }
  return shapes;
}

function paintBrace({ name, left, right, level, empty }: Brace, rows: number): Shape[] {
  const y = rows - 0.35 + 0.8 * level;
  const [from, to, x] = [left + 0.12, right - 0.12, (left + right) / 2];
  return [
    { kind: 'lines', lines: [line(from, y - 0.12, from, y, to, y, to, y - 0.12)], stroke: 'faint', width: 0.026 },
    { kind: 'text', text: empty ? `${name} = I` : name, x, y: y + 0.38, font: 'math', size: 0.46, fill: 'ink' },
  ];
}

function paintSign({ x, text }: PlacedSign, rows: number): Shape {
  const [top, middle, bottom] = [-0.4, (rows - 1) / 2, rows - 0.6];
  if (text === '+') {
    return {
      kind: 'lines',
      lines: [line(x - 0.2, middle, x + 0.2, middle), line(x, middle - 0.2, x, middle + 0.2)],
      stroke: 'muted',
      width: 0.04,
    };
  }
  const bow = text === '(' ? -0.15 : 0.15;
  const curve = line(x - bow, top, x + 2 * bow, top + 0.5, x + 2 * bow, bottom - 0.5, x - bow, bottom);
  return { kind: 'lines', lines: [flatten(curve)], stroke: 'muted', width: 0.032 };
}

function paintStrips(scene: Scene): Shape[] {
  const { strips } = scene;
  if (strips.length === 0) return [];
  const y = lengthOf(scene.window) - 0.2;
  const middle = (strips[0].left + strips[strips.length - 1].right) / 2;
  return [
    ...strips.flatMap((strip): Shape[] => [
      ...paintBlock(strip, scene),
      { kind: 'text', text: strip.name, x: (strip.left + strip.right) / 2, y, font: 'math', size: 0.42, fill: 'ink' },
    ]),
    { kind: 'text', text: 'what is stored', x: middle, y: y + 0.55, font: 'label', size: 0.27, fill: 'muted' },
  ];
}

/** An arrow for what moves next, and a ghost where it will be. */
function paintCues({ motions }: Transition, { marks }: Scene): Shape[] {
  const numbers = marks === 'numbers';
  return motions
    .filter(({ leading }) => leading)
    .flatMap(({ kind, curve, rotation }) => {
      const ghost = bracket('ghost', numbers);
      const lines = ghost.lines.map((points) => points.map(({ x, y }) => ({ x: x + rotation.x, y: y + rotation.y })));
      return [...(kind === 'leave' ? [] : [{ ...ghost, lines }]), ...arrow(flatten(curve), numbers ? 0.7 : 0.3)];
    });
}

export const spriteOf = (rotation: PlacedRotation, { marks }: Scene): Sprite => ({
  id: rotation.id,
  x: rotation.x,
  y: rotation.y,
  shapes: rotationGlyph(rotation, marks === 'numbers'),
});

/** The shapes of a scene, with cues for the next operation if that is given. */
export function paint(scene: Scene, next?: Transition): Drawing {
  const rows = lengthOf(scene.window);
  const halo: Shape[] = next?.halo ? [{ kind: 'box', ...next.halo, radius: 0.22, fill: 'wash' }] : [];
  const labelWidth = 0.17 * String(scene.window.last + 1).length;
  return {
    bounds: {
      left: LABEL_X - labelWidth - 0.1,
      top: -0.75,
      right: (scene.strips.at(-1)?.right ?? scene.width) + 0.5,
      bottom: rows - 0.85 + arcDepth(scene),
    },
    background: [
      ...paintRows(scene),
      ...halo,
      ...scene.braces.flatMap((brace) => paintBrace(brace, rows)),
      ...scene.signs.map((sign) => paintSign(sign, rows)),
      ...scene.blocks.flatMap((block) => paintBlock(block, scene)),
      ...paintStrips(scene),
      ...(next ? paintCues(next, scene) : []),
    ],
    // Rotations on a wash go first, so that no wash covers a neighbour.
    sprites: scene.rotations
      .toSorted((a, b) => Number(b.role === 'changed') - Number(a.role === 'changed'))
      .map((rotation) => spriteOf(rotation, scene)),
  };
}
