import { type Expression, nodesOf } from '../core/trace/expression.ts';
import { type Frame, matricesOf } from '../core/trace/frame.ts';
import type { Marks } from '../formats/marks.ts';
import { DEFLATING_FACTOR } from './coupling.ts';
import { arrange, type Drawable, layout, NARROW_PITCH, NUMBER_PITCH, SIGN_WIDTHS, withWeakest } from './layout.ts';
import { boundsOf, type Outline, spanOf } from './margins.ts';
import { type Transition, transitionBetween } from './motion.ts';
import { poleMargin } from './poles.ts';
import { lengthOf, type PaperLabels, type Room, type Scene, type Span } from './scene.ts';
import { DEFAULT_WINDOW_ROWS, windowAround, windowFrom } from './window.ts';

/** No type is smaller than 9 pixels, even after its size has been rounded. */
const TYPE_PIXELS = 9.3;
/** The least pixels to a row at which marks are drawn, unless the user asks for more rows. */
const LEAST_UNIT: Record<Marks, number> = { symbols: 20, sizes: 20, numbers: 32 };
const ZOOMED_OUT_UNIT = 4;
/** From here on, all type is legible at its own size. */
const AMPLE_UNIT = 80;
/** For a formula that would leave much of the width empty. */
const WIDE_PITCH = 1.35;
/** A turnover takes three rows. */
const FEWEST_ROWS = 3;
/** The rows, and the pixels of width, that a legend beside the formula needs. */
const SIDE_LEGEND = { rows: 6, width: 560 };

export interface FitOptions {
  marks?: Marks;
  full?: boolean;
  /** Names need width, as a zigzag's letters do, so with these the columns narrow only when they must. */
  labels?: PaperLabels;
  /** The rows that the user asks for. Without `first` the window follows the operation. */
  rows?: number;
  first?: number;
  /** The left edge that the user asks for. Nothing is then folded. */
  left?: number;
  /** Without it, nothing is left out to keep the type legible. */
  room?: Room;
}

type Step = Drawable & Pick<Frame, 'op' | 'row'>;

/** The pixels that the picture takes up with this many to a row. */
function pixelsAt(unit: number, outline: Outline): Room {
  const { left, top, right, bottom } = boundsOf({ ...outline, leastType: TYPE_PIXELS / unit });
  return { width: unit * (right - left), height: unit * (bottom - top) };
}

/** The most pixels to a row at which the picture fits. */
function unitFor(outline: Outline, room: Room): number {
  let [fits, fails] = [1, AMPLE_UNIT];
  while (fails - fits > 0.05) {
    const unit = (fits + fails) / 2;
    const { width, height } = pixelsAt(unit, outline);
    if (width <= room.width && height <= room.height) fits = unit;
    else fails = unit;
  }
  return fits;
}

/** The most columns that each matrix can have if all are to be seen whole, with their gutters, signs and poles. */
function columnsSideBySide(matrices: Expression[], width: number, pitch: number): number {
  const margins = matrices.flatMap(nodesOf).map((node) => (node.type === 'matrix' ? poleMargin(node, pitch) : 0));
  const taken = (matrices.length - 1) * SIGN_WIDTHS['− λ'] + Math.max(0, ...margins);
  return Math.floor((width - taken) / pitch / matrices.length) - 2;
}

/** It does not depend on the operation, so that the window keeps its height from step to step. */
function rowsFor(frame: Step, { marks = 'symbols', rows }: FitOptions, room: Room): number {
  const numbers = marks === 'numbers';
  const unit = rows === undefined || numbers ? LEAST_UNIT[marks] : ZOOMED_OUT_UNIT;
  const oneRow: Outline = { window: { first: 0, last: 0 }, marks, leastType: 0, braces: [], width: 0, strips: [] };
  const down = 1 + Math.floor((room.height - pixelsAt(unit, oneRow).height) / unit);
  const pitch = numbers ? NUMBER_PITCH : NARROW_PITCH;
  const [matrices, last, full] = [matricesOf(frame), frame.size - 1, room.width / unit];
  const margins = pixelsAt(unit, { ...oneRow, window: { first: last, last }, width: full }).width / unit - full;
  const whole = columnsSideBySide(matrices, full - margins, pitch);
  // Two factors should fit side by side, with their gutters. So should two matrices, unless too little would be left.
  const across = matrices.length > 1 && whole > FEWEST_ROWS ? whole : Math.max(8, Math.floor(full / pitch / 2) - 3);
  return Math.max(FEWEST_ROWS, Math.min(down, rows ?? Math.min(across, DEFAULT_WINDOW_ROWS)));
}

function isInvolved(node: Expression): boolean {
  if (node.type === 'rotation') return node.role === 'misfit' || node.role === 'changed';
  if (node.type === 'diagonal') return Boolean(node.changed?.length);
  return node.type === 'matrix' && Boolean(node.changedRows ?? node.changedColumns ?? node.bulges?.length);
}

/** Enough of the factors that neither step touches to save `excess`: the widest first, and the one that deflates last. */
function factorsToFold({ braces, pitch }: Scene, steps: Step[], excess: number): string[] {
  const involved = steps
    .flatMap(matricesOf)
    .flatMap(nodesOf)
    .filter((node) => node.name !== undefined && nodesOf(node).some(isInvolved))
    .map(({ name }) => name);
  const idle = braces
    .map(({ name, left, right }) => ({ name, saved: right - left - pitch }))
    .filter(({ name, saved }) => saved > pitch / 2 && !involved.includes(name))
    .sort((a, b) => Number(a.name === DEFLATING_FACTOR) - Number(b.name === DEFLATING_FACTOR) || b.saved - a.saved);
  // A picture of nothing but folds would show nothing.
  if (!braces.some(({ name, left, right }) => involved.includes(name) && right - left > 1.5 * pitch)) idle.pop();
  const folded: string[] = [];
  let wanted = excess;
  for (const { name, saved } of idle) {
    if (wanted > 0) folded.push(name);
    wanted -= saved;
  }
  return folded;
}

/** Where things happen, each with how much it matters that it be in sight. */
function pointsOfInterest(scene: Scene, row: number, transition?: Transition): { x: number; weight: number }[] {
  const leading = transition?.motions.filter((motion) => motion.leading) ?? [];
  const entries = scene.blocks.flatMap((block) => block.entries);
  const weighted = (weight: number, marks: { x: number }[]) =>
    marks.map(({ x }) => ({ x, weight: weight / marks.length }));
  return [
    ...weighted(
      40,
      scene.rotations.filter(({ role }) => role === 'misfit'),
    ),
    ...weighted(
      12,
      scene.rotations.filter(({ role }) => role === 'changed' || role === 'deflated'),
    ),
    ...weighted(
      12,
      entries.filter(({ symbol }) => symbol === 'bulge'),
    ),
    ...weighted(
      12,
      scene.poles.filter(({ role }) => role === 'shift'),
    ),
    ...weighted(
      6,
      entries.filter(({ changed }) => changed),
    ),
    ...weighted(
      4,
      leading.flatMap(({ curve }) => [curve[0], curve[curve.length - 1]]),
    ),
    ...weighted(
      1,
      entries.filter((entry) => entry.row === row && entry.column === row),
    ),
    ...weighted(0.5, [...scene.rotations, ...entries]),
  ];
}

/** The span of this width that shows most of the operation. It moves in strides, so that it often stays still. */
function spanFollowing(scene: Scene, width: number, points: { x: number; weight: number }[]): Span {
  const spare = spanOf(scene).right - width;
  const strides = Math.ceil(spare / (width / 3));
  const score = (left: number): number =>
    points.reduce(
      (sum, { x, weight }) => sum + (Math.abs(x - left - width / 2) <= (width - scene.pitch) / 2 + 1e-9 ? weight : 0),
      0,
    );
  const left = Array.from({ length: strides + 1 }, (_, k) => (k * spare) / strides).reduce((best, other) =>
    score(other) > score(best) + 1e-9 ? other : best,
  );
  return { left, right: left + width };
}

/**
 * A frame laid out for its room, with what leads to the next. To keep the type legible, the rows are windowed, then
 * the factors that are not involved are folded, and then the picture follows the operation sideways.
 */
export function fitToRoom(
  frame: Step,
  next: Step | undefined,
  options: FitOptions,
): { scene: Scene; transition?: Transition } {
  const { marks = 'symbols', full, labels, first, left, room } = options;
  const rows = room ? rowsFor(frame, options, room) : options.rows;
  const window = first === undefined ? windowAround(frame.row, frame.size, rows) : windowFrom(first, frame.size, rows);
  const at = (step: Step, pitch: number, folded?: string[]): Scene =>
    arrange(step, pitch, { marks, full, labels, window }, folded);
  const leadOn = (scene: Scene): Transition | undefined =>
    next &&
    (next.size === frame.size
      ? transitionBetween(
          scene,
          at(
            next,
            scene.pitch,
            scene.folds.map(({ name }) => name),
          ),
          next.op,
        )
      : { motions: [] });
  if (!room) {
    const scene = layout(frame, { marks, full, labels, window });
    return { scene, transition: leadOn(scene) };
  }

  let scene = at(frame, marks === 'numbers' ? NUMBER_PITCH : WIDE_PITCH);
  const unlimited = { ...room, width: Number.POSITIVE_INFINITY };
  const tallest = unitFor(scene, unlimited);
  const least = Math.min(LEAST_UNIT[marks], tallest);
  if (marks !== 'numbers') {
    if (unitFor(scene, room) < tallest) scene = at(frame, 1);
    const needsWidth = labels ?? scene.letters;
    if (unitFor(scene, room) < Math.max(least, needsWidth ? 0 : 0.8 * tallest)) scene = at(frame, NARROW_PITCH);
  }
  if (marks === 'sizes' && lengthOf(window) >= SIDE_LEGEND.rows && room.width >= SIDE_LEGEND.width) {
    // Width to spare goes to the legend, which leaves its height to the rows.
    const beside = [WIDE_PITCH, 1]
      .filter((pitch) => pitch <= scene.pitch)
      .map((pitch) => ({ ...(pitch === scene.pitch ? scene : at(frame, pitch)), legendBeside: true }))
      .find((other) => unitFor(other, room) > tallest && unitFor(other, room) >= unitFor(other, unlimited));
    if (beside) scene = beside;
  }
  const excess = (): number => (pixelsAt(least, scene).width - room.width) / least;
  if (excess() > 0 && left === undefined)
    scene = at(frame, scene.pitch, factorsToFold(scene, next ? [frame, next] : [frame], excess()));
  const cutOff = excess();
  scene.leastType = TYPE_PIXELS / (cutOff > 0 ? least : unitFor(scene, room));
  const transition = leadOn(scene);
  if (cutOff > 0) {
    const width = Math.max(scene.pitch, spanOf(scene).right - cutOff);
    const asked = left === undefined ? undefined : Math.max(0, Math.min(cutOff, left));
    scene.span =
      asked === undefined
        ? spanFollowing(scene, width, pointsOfInterest(scene, frame.row, transition))
        : { left: asked, right: asked + width };
  }
  return { scene: withWeakest(scene, frame), transition };
}
