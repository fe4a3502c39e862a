import { toComplex } from '../core/numeric/complex.ts';
import type { Range } from '../core/numeric/matrix.ts';
import { type Pattern, rowsInOrder, runParallel } from '../core/rotations/pattern.ts';
import {
  type DiagonalNode,
  type Expression,
  type MatrixNode,
  nodesOf,
  type RotationNode,
} from '../core/trace/expression.ts';
import { type Frame, matricesOf } from '../core/trace/frame.ts';
import type { Marks } from '../formats/marks.ts';
import { columnsShown, placeBlock, placeStrips } from './blocks.ts';
import { weakestCoupling } from './coupling.ts';
import { placePoles, poleMargin } from './poles.ts';
import {
  indicesOf,
  lengthOf,
  type PaperLabels,
  type PlacedRotation,
  type PlacedSign,
  type Scene,
  within,
} from './scene.ts';

export type Drawable = Pick<Frame, 'expression' | 'b' | 'size'> & Partial<Pick<Frame, 'block' | 'splits' | 'padding'>>;

export interface LayoutOptions {
  /** Default: all rows. */
  window?: Range;
  /** Default: symbols. */
  marks?: Marks;
  /** Draw the entries of a matrix, not its compact form. */
  full?: boolean;
  labels?: PaperLabels;
}

export const NUMBER_PITCH = 1.45;
export const NARROW_PITCH = 0.68;
/** Width over height. */
const LONG_FORMULA = 2.5;
export const SIGN_WIDTHS = { '+': 1.4, '(': 0.4, ')': 0.4, '− λ': 1.2 };
/** Columns left free between two parallel chains: the least in which a misfit fits between them. */
const CHAIN_GAP = 2;

/** Something that takes up `rows` of the window from `left` on. */
interface Occupant {
  rows: Range;
  left: number;
  /** Set for a rotation that leans right. */
  slider?: PlacedRotation;
}

/**
 * Packs an expression from left to right. Everything but a misfit has a home that is worked out as if no misfit were
 * there, with a gutter between named factors. Misfits slip into the gaps, and push their neighbours only if they must.
 */
class Packer {
  /** For each row, the first x that is free of homes, and the first that is free of anything. */
  private readonly freeOfHomes: number[];
  private readonly free: number[];
  private readonly occupants: Occupant[] = [];
  private readonly allRows: Range;
  private readonly scene: Scene;
  private readonly folded: string[];
  private lastChain: Pattern | undefined;
  private gutterIsOpen = true;

  constructor(scene: Scene, folded: string[]) {
    this.folded = folded;
    this.scene = scene;
    this.allRows = { first: 0, last: lengthOf(scene.window) - 1 };
    this.free = indicesOf(this.allRows).fill(0);
    this.freeOfHomes = indicesOf(this.allRows).fill(scene.pitch);
  }

  /** The two matrices of a pencil make the formula A − λB. */
  pack([expression, ...others]: Expression[]): void {
    const extra = expression.type === 'product' ? ((expression.gutter ?? 1) - 1) * this.scene.pitch : 0;
    this.freeOfHomes.fill(this.scene.pitch + extra);
    this.place(expression, false);
    for (const other of others) {
      this.placeSign('− λ');
      this.gutterIsOpen = false;
      this.openGutter();
      this.place(other, true);
    }
    this.openGutter();
    this.scene.width = Math.max(Math.max(...this.freeOfHomes) + extra, ...this.free);
    this.slideRight();
  }

  /** Returns the number of levels of braces under the node. */
  private place(node: Expression, isFactor: boolean, homes?: Map<number, number>): number {
    if (node.type === 'rotation') {
      this.placeRotation(node, homes);
      return 0;
    }
    const standsApart = node.name !== undefined || (node.type !== 'product' && node.type !== 'sum');
    if (standsApart) this.openGutter();
    const [left, before] = [Math.max(...this.freeOfHomes), this.occupants.length];
    let level = 0;
    const isFolded = node.name !== undefined && this.folded.includes(node.name);
    if (node.name !== undefined && isFolded) {
      this.placeFold(node.name);
    } else if (node.type === 'product') {
      if (node.letters) this.scene.letters = node.letters.filter(({ row }) => within(row, this.scene.window));
      const chainHomes = node.chain ? this.reserveChain(node.chain) : homes;
      for (const factor of node.factors)
        level = Math.max(level, this.place(factor, isFactor || node.factors.length > 1, chainHomes));
    } else if (node.type === 'sum') {
      if (isFactor) this.placeSign('(');
      for (const [i, term] of node.terms.entries()) {
        if (i > 0) this.placeSign('+');
        level = Math.max(level, this.place(term, false));
      }
      if (isFactor) this.placeSign(')');
    } else {
      this.placeBlock(node);
    }
    if (node.name === undefined) return level;
    // A named factor has a column even when all that it held has gone.
    if (Math.max(...this.freeOfHomes) === left) this.reserve(this.allRows, this.scene.pitch);
    const right = Math.max(...this.freeOfHomes) - (this.gutterIsOpen ? this.scene.pitch : 0);
    const empty = node.type === 'product' && node.factors.length === 0 && this.occupants.length === before;
    const margin = node.type === 'matrix' && !isFolded ? poleMargin(node, this.scene.pitch) : 0;
    this.scene.braces.push({ name: node.name, left: left + margin, right, level, empty });
    this.openGutter();
    return level + 1;
  }

  private openGutter(): void {
    if (!this.gutterIsOpen) this.freeOfHomes.fill(Math.max(...this.freeOfHomes) + this.scene.pitch);
    this.gutterIsOpen = true;
    this.lastChain = undefined;
  }

  /** Returns the left edge of a new home. */
  private reserve({ first, last }: Range, width: number): number {
    const left = Math.max(...this.freeOfHomes.slice(first, last + 1));
    this.freeOfHomes.fill(left + width, first, last + 1);
    this.gutterIsOpen = false;
    return left;
  }

  private occupy(rows: Range, width: number, home: number): Occupant {
    const left = Math.max(home, ...this.free.slice(rows.first, rows.last + 1));
    this.free.fill(left + width, rows.first, rows.last + 1);
    const occupant = { rows, left };
    this.occupants.push(occupant);
    return occupant;
  }

  private rowsOf(row: number): Range {
    return { first: row - this.scene.window.first, last: row - this.scene.window.first + 1 };
  }

  private reserveChain(chain: Pattern): Map<number, number> {
    const { window, pitch } = this.scene;
    if (this.lastChain && runParallel(this.lastChain, chain)) {
      for (const row of this.freeOfHomes.keys()) this.freeOfHomes[row] += CHAIN_GAP * pitch;
    }
    this.lastChain = chain;
    const rows = rowsInOrder(chain, { first: window.first, last: window.last - 1 });
    return new Map(rows.map((row) => [row, this.reserve(this.rowsOf(row), pitch)]));
  }

  private placeRotation(node: RotationNode, homes?: Map<number, number>): void {
    const { window, pitch, rotations } = this.scene;
    const { row, role, convoy } = node;
    if (!within(row, window) || !within(row + 1, window)) return;
    const rows = this.rowsOf(row);
    const home = role === 'misfit' || convoy ? 0 : (homes?.get(row) ?? this.reserve(rows, pitch));
    const occupant = this.occupy(rows, pitch, home);
    const id = node.id ?? `rotation ${rotations.length}`;
    const placed = {
      id,
      row,
      role,
      ...(convoy && { convoy }),
      ...(node.locked && { locked: node.locked }),
      c: toComplex(node.c),
      s: toComplex(node.s),
      x: occupant.left + pitch / 2,
      y: rows.first,
    };
    rotations.push(placed);
    if (node.lean === 'right') occupant.slider = placed;
  }

  private placeBlock(node: MatrixNode | DiagonalNode): void {
    const { scene, allRows } = this;
    const margin = node.type === 'matrix' ? poleMargin(node, scene.pitch) : 0;
    const width = margin + columnsShown(node, scene) * scene.pitch;
    const { left } = this.occupy(allRows, width, this.reserve(allRows, width));
    const block = placeBlock(node, node.id ?? `block ${scene.blocks.length}`, left + margin, scene);
    scene.blocks.push(block);
    if (node.type === 'matrix') scene.poles.push(...placePoles(node, block, scene));
  }

  private placeFold(name: string): void {
    const { scene, allRows } = this;
    const { left } = this.occupy(allRows, scene.pitch, this.reserve(allRows, scene.pitch));
    scene.folds.push({ name, left, right: left + scene.pitch });
  }

  private placeSign(text: PlacedSign['text']): void {
    // Misfits wait outside a bracket and before a plus, so only those sides need a gutter.
    if (text !== ')') this.openGutter();
    else if (this.gutterIsOpen) this.freeOfHomes.fill(Math.max(...this.freeOfHomes) - this.scene.pitch / 2);
    const width = SIGN_WIDTHS[text];
    const { left } = this.occupy(this.allRows, width, this.reserve(this.allRows, width));
    this.scene.signs.push({ text, x: left + width / 2 });
    if (text === ')') this.openGutter();
    this.gutterIsOpen = true;
  }

  /** Each misfit that leans right slides until it touches what follows it on its rows. */
  private slideRight(): void {
    const { pitch, width } = this.scene;
    const limits = indicesOf(this.allRows).fill(width);
    for (const { rows, left, slider } of this.occupants.toReversed()) {
      const edge = slider ? Math.min(limits[rows.first], limits[rows.last]) - pitch : left;
      if (slider) slider.x = edge + pitch / 2;
      limits.fill(edge, rows.first, rows.last + 1);
    }
  }
}

/** The geometry of a frame with columns of a given width, and with the factors of these names folded. */
export function arrange(frame: Drawable, pitch: number, options: LayoutOptions, folded: string[] = []): Scene {
  const { expression, size, block, splits = [], padding = 0 } = frame;
  const { window = { first: 0, last: size - 1 }, marks = 'symbols', full = false } = options;
  const scene: Scene = {
    size,
    padding,
    window,
    marks,
    full,
    ...(options.labels && { labels: options.labels }),
    hasCompactForm: nodesOf(expression).some((node) => node.type === 'matrix' && node.compact !== undefined),
    pitch,
    width: 0,
    leastType: 0,
    folds: [],
    strips: [],
    rotations: [],
    poles: [],
    blocks: [],
    signs: [],
    braces: [],
    splits: splits.filter((row) => within(row, window)),
    active: block,
  };
  new Packer(scene, folded).pack(matricesOf(frame));
  scene.strips = placeStrips(expression, scene);
  return scene;
}

export const withWeakest = (scene: Scene, frame: Drawable): Scene =>
  scene.marks === 'sizes' && frame.block
    ? { ...scene, weakest: weakestCoupling(matricesOf(frame), frame.block, frame.splits ?? []) }
    : scene;

/** The geometry of a frame. Where things stand depends on its expressions alone. */
export function layout(frame: Drawable, options: LayoutOptions = {}): Scene {
  const scene = arrange(frame, options.marks === 'numbers' ? NUMBER_PITCH : 1, options);
  // A long formula is scaled down to fit, and can be drawn larger if its columns are closer.
  const isLong =
    scene.marks !== 'numbers' &&
    !options.labels &&
    scene.width > LONG_FORMULA * (Math.max(5, lengthOf(scene.window)) + 2);
  return withWeakest(isLong ? arrange(frame, NARROW_PITCH, options) : scene, frame);
}
