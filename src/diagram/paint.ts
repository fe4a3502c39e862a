import { flatten } from './curve.ts';
import { around, avoiding, cropped, extentOf, meet, textWidth } from './extent.ts';
import { arrow, bracket, rotationGlyph } from './glyphs.ts';
import { axisHeight, boundsOf, LABEL_GAP, smallType, spanOf, stretchOf } from './margins.ts';
import type { Transition } from './motion.ts';
import { paintBlock } from './paint-block.ts';
import { paintCount, paintName, paintPositions } from './paint-labels.ts';
import { paintSizeNotes } from './paint-sizes.ts';
import { poleGlyph } from './poles.ts';
import {
  type Brace,
  indicesOf,
  isSolved,
  lengthOf,
  type Mover,
  overlap,
  type PlacedSign,
  type Point,
  type Scene,
  type Span,
} from './scene.ts';
import { type Drawing, inset, line, moved, type Shape, type Sprite } from './shapes.ts';

/** The numbers of the rows, and a bar beside the active ones. They stay at the left of whatever part is shown. */
function paintMargin(scene: Scene): Shape[] {
  const { window, size, active } = scene;
  const [{ left }, type] = [spanOf(scene), smallType(scene)];
  const label = (text: string, y: number): Shape => ({
    kind: 'text',
    text,
    x: left - LABEL_GAP,
    y,
    font: 'label',
    size: type,
    fill: 'muted',
    anchor: 'end',
  });
  const every = type < 0.9 ? 1 : 5;
  const shapes = indicesOf(window)
    .filter((row) => (row + 1) % every === 0)
    .map((row) => label(String(row + 1), row - window.first));
  if (window.first > 0) shapes.push(label('⋮', -0.25 - type));
  if (window.last < size - 1) shapes.push(label('⋮', lengthOf(window) - 0.7 + type));
  const unsolved = active ? indicesOf(overlap(active, window)).filter((row) => !isSolved(row, scene)) : [];
  if (unsolved.length > 0) {
    const [top, bottom] = [unsolved[0] - window.first - 0.25, unsolved[unsolved.length - 1] - window.first + 0.25];
    shapes.push({ kind: 'lines', lines: [line(left - 0.42, top, left - 0.42, bottom)], stroke: 'faint', width: 0.05 });
  }
  return shapes;
}

function paintRows(scene: Scene): Shape[] {
  const { window, width, splits } = scene;
  const yOf = (row: number): number => row - window.first;
  const rows = indicesOf(window);
  const solved = rows.filter((row) => isSolved(row, scene));
  return [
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
  ];
}

const nameType = ({ leastType }: Scene): number => Math.max(0.46, 1.3 * leastType);

function paintBrace({ name, left, right, level, empty }: Brace, scene: Scene): Shape[] {
  const [stretch, span] = [stretchOf(scene), spanOf(scene)];
  const y = lengthOf(scene.window) - 0.35 + axisHeight(scene) + 0.8 * level * stretch;
  const [from, to] = [left + 0.12, right - 0.12];
  const x = (Math.max(left, span.left) + Math.min(right, span.right)) / 2;
  const text = empty ? `${name} = I` : name;
  return [
    { kind: 'lines', lines: [line(from, y - 0.12, from, y, to, y, to, y - 0.12)], stroke: 'faint', width: 0.026 },
    { kind: 'text', text, x, y: y + 0.38 * stretch, font: 'math', size: nameType(scene), fill: 'ink' },
  ];
}

/** A folded factor is a column of pleats. */
function paintFold({ left, right }: Span, rows: number): Shape {
  const x = (left + right) / 2;
  const pleats = Array.from({ length: 2 * rows }, (_, k) => ({ x: x + (k % 2 ? 0.14 : -0.14), y: k / 2 - 0.25 }));
  return { kind: 'lines', lines: [pleats], stroke: 'faint', width: 0.045 };
}

function paintSign({ x, text }: PlacedSign, scene: Scene): Shape {
  const rows = lengthOf(scene.window);
  const [top, middle, bottom] = [-0.4, (rows - 1) / 2, rows - 0.6];
  if (text === '− λ')
    return { kind: 'text', text, x, y: middle, font: 'math', size: 1.2 * nameType(scene), fill: 'ink' };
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
  const [stretch, size] = [stretchOf(scene), smallType(scene)];
  const y = lengthOf(scene.window) - 0.5 + 0.3 * stretch;
  const caption =
    textWidth('what is stored', size) < strips[strips.length - 1].right - strips[0].left + 0.8
      ? 'what is stored'
      : 'stored';
  const middle = (strips[0].left + strips[strips.length - 1].right) / 2;
  return [
    ...strips.flatMap((strip): Shape[] => [
      ...paintBlock(strip, scene),
      {
        kind: 'text',
        text: strip.name,
        x: (strip.left + strip.right) / 2,
        y,
        font: 'math',
        size: Math.max(0.42, size),
        fill: 'ink',
      },
    ]),
    { kind: 'text', text: caption, x: middle, y: y + 0.5 * stretch, font: 'label', size, fill: 'muted' },
  ];
}

/**
 * An arrow for what moves next, and a ghost where it will be. Where something else has yet to make way, there is no
 * ghost, and no arrow either if that is a matrix.
 */
function paintCues({ motions }: Transition, scene: Scene): { ghosts: Shape[]; arrows: Shape[] } {
  const numbers = scene.marks === 'numbers';
  const placeOf = ({ x, y }: Point) => around({ x, y: y + 0.5 }, numbers ? 0.7 : 0.22, 0.65);
  const columns = [...scene.folds, ...scene.signs.map(({ x }) => ({ left: x - 0.2, right: x + 0.2 })), ...scene.blocks];
  const [ghosts, arrows]: Shape[][] = [[], []];
  for (const { kind, curve, mover } of motions.filter(({ leading }) => leading)) {
    const place = placeOf(mover);
    if (kind !== 'leave' && place.right > spanOf({ ...scene, span: undefined }).right + 0.5) continue;
    if (kind !== 'leave' && columns.some(({ left, right }) => left < place.right && place.left < right)) continue;
    if (kind !== 'leave' && !scene.rotations.some((other) => meet(place, placeOf(other))))
      ghosts.push(moved(bracket('ghost', numbers), mover.x, mover.y));
    arrows.push(...arrow(flatten(curve), numbers ? 0.7 : 0.3));
  }
  return { ghosts, arrows };
}

/** In a small picture, type keeps its least size, and lines do not thin away. */
function legible(shape: Shape, { leastType }: Scene): Shape {
  if (shape.kind === 'text') return shape.size < leastType ? { ...shape, size: leastType } : shape;
  return shape.width && leastType > 0.5 ? { ...shape, width: shape.width * (leastType / 0.5) ** 0.7 } : shape;
}

export function spriteOf(mover: Mover, scene: Scene): Sprite {
  const shapes =
    'value' in mover ? poleGlyph(mover, scene) : [...rotationGlyph(mover, scene.marks), ...paintName(mover, scene)];
  return { id: mover.id, x: mover.x, y: mover.y, shapes: shapes.map((shape) => legible(shape, scene)) };
}

/** A tag is cut to the width that is shown. The shift comes last, so that it passes over the others. */
function poleSprites(scene: Scene): Sprite[] {
  const { left, right } = spanOf(scene);
  return scene.poles
    .filter(({ x }) => x > left + 0.8 && x <= right)
    .sort((a, b) => Number(a.role === 'shift') - Number(b.role === 'shift'))
    .map((pole) => spriteOf({ ...pole, room: Math.min(pole.room, pole.x - left) }, scene));
}

/** Chevrons at the sides beyond which the picture goes on. */
function paintEdges(scene: Scene, { left, right }: Span): Shape[] {
  const y = (lengthOf(scene.window) - 1) / 2;
  const chevron = (x: number, way: number) =>
    line(x + 0.08 * way, y - 0.22, x + 0.26 * way, y, x + 0.08 * way, y + 0.22);
  const end = spanOf({ ...scene, span: undefined }).right;
  const lines = [...(left > 0 ? [chevron(left, -1)] : []), ...(right < end - 1e-6 ? [chevron(right, 1)] : [])];
  return [{ kind: 'lines', lines, stroke: 'muted', width: 0.05 }];
}

/** The shapes of a scene, with cues for the next operation if that is given. */
export function paint(scene: Scene, next?: Transition, hasLegend = true): Drawing {
  const { span, marks, pitch } = scene;
  const rows = lengthOf(scene.window);
  const crop = (shapes: Shape[]): Shape[] => (span ? cropped(shapes, span) : shapes);
  const isInSight = (x: number): boolean =>
    !span || (x - pitch / 2 > span.left - 0.1 && x + pitch / 2 < span.right + 0.1);
  const halo: Shape[] = next?.halo ? [{ kind: 'box', ...next.halo, radius: 0.22, fill: 'wash' }] : [];
  const { ghosts, arrows } = paintCues(next ?? { motions: [] }, scene);
  // Rotations on a wash go first, so that no wash covers a neighbour.
  const sprites = scene.rotations
    .filter(({ x }) => isInSight(x))
    .sort((a, b) => Number(b.role === 'changed') - Number(a.role === 'changed'))
    .map((rotation) => spriteOf(rotation, scene))
    .concat(poleSprites(scene));
  const formula = crop([
    ...scene.braces.flatMap((brace) => paintBrace(brace, scene)),
    ...scene.signs.map((sign) => paintSign(sign, scene)),
    ...scene.folds.filter(({ left, right }) => isInSight((left + right) / 2)).map((fold) => paintFold(fold, rows)),
    ...scene.blocks.flatMap((block) => paintBlock(block, scene)),
    ...paintStrips(scene),
    ...paintPositions(scene),
    ...ghosts,
    ...paintCount(scene, next),
  ]);
  const drawn = [...formula, ...sprites.flatMap(({ x, y, shapes }) => shapes.map((shape) => moved(shape, x, y)))];
  const notes = marks === 'sizes' ? paintSizeNotes(scene, drawn, hasLegend) : [];
  // No rule or arrow runs through type, and no rule runs between the numbers of a matrix.
  const type = [...drawn, ...notes].filter(({ kind }) => kind === 'text').map((text) => inset(extentOf(text), -0.05));
  const rules = paintRows(scene).map((shape) =>
    avoiding(shape, marks === 'numbers' && shape.kind === 'lines' && !shape.dashed ? [...scene.blocks, ...type] : type),
  );
  return {
    bounds: boundsOf(scene),
    background: [
      ...crop([...rules, ...halo]),
      ...paintMargin(scene),
      ...(span ? paintEdges(scene, span) : []),
      ...formula,
      ...crop(arrows.map((shape) => avoiding(shape, type))),
    ]
      .map((shape) => legible(shape, scene))
      .concat(notes),
    sprites,
  };
}
