import type { Scalar } from '../numeric/complex.ts';
import type { Range, Rows } from '../numeric/matrix.ts';
import type { Letter } from '../rotations/letters.ts';
import type { Pattern } from '../rotations/pattern.ts';

/** What a frame draws. Multiplied out, it is the current matrix. Every optional field only guides the drawing. */
export type Expression = ProductNode | SumNode | RotationNode | DiagonalNode | MatrixNode;

/**
 * A promise about corner blocks. Lower: A(i…, …j) has at most this rank wherever j ≤ i + reach. Upper: A(…i, j…) does
 * wherever i ≤ j + reach. So reach 0 includes the diagonal, and −1 stops just short of it.
 */
export interface RankBound {
  rank: number;
  reach: number;
  /** Narrows the promise to one block and those inside it: the widest from this row or, on the upper side, column. */
  at?: number;
}

/** Nothing beyond the first off-diagonal, and so rank one up to it. */
export const HESSENBERG_RANKS: RankBound[] = [
  { rank: 0, reach: -2 },
  { rank: 1, reach: -1 },
];

export interface RankStructure {
  lower?: RankBound[];
  upper?: RankBound[];
}

interface Annotated {
  /** Stays with the thing from frame to frame, so that it can glide. Unique within a frame. */
  id?: string;
  /** Written under a brace. */
  name?: string;
  /** The structure that this node has between sweeps. Such a node can be chosen for the heatmaps by its label. */
  ranks?: RankStructure & { label: string };
}

/** A letter of a zigzag, which says how the rotation on `row` stands to the one below it. */
export interface ChainLetter {
  row: number;
  letter: Letter;
  /** Its place in the option `pattern`. A letter that a safeguard chose has none. */
  index?: number;
  /** Whether it has yet to enter the chain, at the bottom. */
  enters?: boolean;
}

export interface ProductNode extends Annotated {
  type: 'product';
  factors: Expression[];
  /** Keeps a column for the rotation on each of these rows, whether or not it is there, so that the others stay still. */
  chain?: Pattern;
  /** Of a chain whose pattern the user chooses. */
  letters?: ChainLetter[];
  /** On a whole formula: the columns kept free for misfits at each end. Default 1. */
  gutter?: number;
}

export interface SumNode extends Annotated {
  type: 'sum';
  terms: Expression[];
}

/** [[c, −conj s], [s, conj c]] on rows `row` and `row + 1` of the identity. */
export interface RotationNode extends Annotated {
  type: 'rotation';
  row: number;
  c: Scalar;
  s: Scalar;
  /** A misfit is on the move, and has no column of its own. `changed` marks the others that the operation rewrote. */
  role?: 'misfit' | 'changed' | 'deflated';
  /** One of several that travel together, of which only one moves at a time. It has no column of its own either. */
  convoy?: 'misfit' | 'passenger' | 'link';
  /** The side to which a misfit slides until it touches something. Default left. */
  lean?: 'left' | 'right';
  /** Why it cannot be perturbed, which `whyLocked` puts into words. A deflated rotation cannot be either. */
  locked?: 'drawn' | 'unused';
}

export interface DiagonalNode extends Annotated {
  type: 'diagonal';
  entries: Scalar[];
  /** Entries that the operation rewrote. */
  changed?: number[];
}

/** A part of a matrix that has low rank: a whole block, or the triangle of it that includes its diagonal. */
export interface Region {
  rows: Range;
  columns: Range;
  shape: 'block' | 'lower' | 'upper';
  /** With a label, the region is outlined too. */
  label?: string;
}

/** A vector of the compact form that a matrix stands for. Entry i is drawn beside row i. */
export interface Strip {
  name: string;
  values: Scalar[];
  changed?: number[];
}

/** A matrix in Givens-weight form: what each row stores. */
export type CompactForm = {
  /** The column of the first value. */
  first: number;
  /** How many of the values are true entries. The others are weights. */
  exact: number;
  /** If given, only this many are weights, and true entries follow them. */
  weights?: number;
  /** If given, an operation on this row rewrote only the stored values up to this column. */
  radius?: number;
  values: Scalar[];
  /** The left column of each of the row's column rotations, in their order. */
  rotations: number[];
}[];

/** The ratio of a pencil's two entries below the diagonal in `column`, in the user's units. */
export interface Pole {
  column: number;
  value: Scalar | 'infinity';
  /** Whether it is the sweep's shift, on its way down. */
  isShift?: boolean;
  /** Its place in the option `poles`, if it came from there. */
  index?: number;
}

/** An exact zero is drawn blank. */
export interface MatrixNode extends Annotated {
  type: 'matrix';
  rows: Rows;
  bulges?: [row: number, column: number][];
  regions?: Region[];
  /** Drawn in place of the entries, unless the full matrix is asked for. */
  compact?: CompactForm;
  /** Draw only this many columns, to save width. */
  maxColumns?: number;
  /** Drawn apart from the formula, as what is stored. */
  strips?: Strip[];
  /** Written beside the subdiagonal. The node of a pencil's B has them. */
  poles?: Pole[];
  /** The rows, and the columns, that the operation rewrote. */
  changedRows?: Range;
  changedColumns?: Range;
}

function childrenOf(node: Expression): Expression[] {
  if (node.type === 'product') return node.factors;
  return node.type === 'sum' ? node.terms : [];
}

/** The node and all below it, from left to right. */
export function nodesOf(root: Expression): Expression[] {
  const nodes: Expression[] = [];
  const collect = (node: Expression): void => {
    nodes.push(node);
    childrenOf(node).forEach(collect);
  };
  collect(root);
  return nodes;
}

export const rotationsIn = (root: Expression): RotationNode[] =>
  nodesOf(root).filter((node) => node.type === 'rotation');
