import { abs, type Complex, EPS } from '../numeric/complex.ts';
import { formatReal, formatScalar } from '../numeric/format.ts';
import { type Range, type Rows, toRows } from '../numeric/matrix.ts';
import { InputError } from '../problems/input-error.ts';
import { readComplex, readExpression, readWhole } from '../problems/read-values.ts';
import { inverseOf } from '../rotations/single.ts';
import { type Expression, nodesOf, type RotationNode } from '../trace/expression.ts';
import type { Frame, Shift } from '../trace/frame.ts';
import { rowPair, SHIFT_NAMES } from '../trace/phrases.ts';
import {
  type Board,
  boardFrom,
  expressionOf,
  isUnit,
  MAX_BOARD_ORDER,
  productOf,
  type RotationFactor,
  rotationsOf,
} from './board.ts';
import { type ChaseMove, whyIllegal } from './legality.ts';
import { legalMoves, obstaclesOf, type Side } from './moves.ts';
import { openingOf, type ShiftChoice, type StepKind, withSimilarity } from './opening.ts';
import { activeBlockOf, splitsOf, withoutRotation } from './splitting.ts';

/**
 * A product that is rearranged move by move. A move names a rotation by its id, and the side to which it goes. The rotation
 * slides past those that share no row with it. An illegal move throws an InputError that says why, and changes nothing.
 */
export interface Chase {
  /** The start, and a frame for each operation since. */
  readonly frames: Frame[];
  /** From left to right. */
  readonly rotations: { id: string; row: number; c: Complex; s: Complex }[];
  /** The product, multiplied out. */
  readonly matrix: Rows;
  /** The lowest rows that have not split. Undefined once the matrix is triangular. */
  readonly block: Range | undefined;
  /**
   * Applies the similarity that the shift defines in `block`. Returns the ids of the new rotations at each end, the
   * innermost first. There is one at each end if the product has the pattern that suits the step.
   */
  startSweep(shift: ShiftChoice, step: StepKind): { left: string[]; right: string[] };
  /** Multiplies it into the next rotation on the same rows, which keeps its own id. */
  fuse(id: string, side: Side): void;
  /** Refactors it with the next two rotations. The one that comes out on the far side takes its id. */
  turnOver(id: string, side: Side): void;
  /** Takes it through an upper triangular or diagonal matrix. */
  passThrough(id: string, side: Side): void;
  /** It leaves by this end of the product and enters at the other. */
  similarity(id: string, side: Side): void;
  /** Drops it, if its sine is at most the tolerance. The default is `Number.EPSILON`. */
  deflate(id: string, tolerance?: number): void;
}

type Operation = Pick<Frame, 'op' | 'title' | 'text' | 'row' | 'by'> & { move?: string; changed?: string[] };

const nodeOf = ({ row, c, s }: Pick<RotationFactor, 'row' | 'c' | 's'>): RotationNode => ({
  type: 'rotation',
  row,
  c,
  s,
});

/** `row` is where the rotation is afterwards. */
function describe(board: Board, g: RotationFactor, kind: ChaseMove, side: Side, row: number): Operation {
  const [first, second] = obstaclesOf(board, g, side);
  const subject = `The rotation on ${rowPair(g.row)}`;
  switch (kind) {
    case 'fuse': {
      const text = `${subject} fuses with the one on its ${side}.`;
      return { op: 'fusion', title: 'Fusion', text, row, changed: [first.id] };
    }
    case 'turnover': {
      const text = `${subject} met two others. The three are refactored, and one comes out on the ${side}, on ${rowPair(row)}.`;
      return { op: 'turnover', title: 'Turnover', text, row, changed: [first.id, second.id] };
    }
    case 'pass': {
      const name = first.type !== 'rotation' && first.name ? `$${first.name}$` : 'the matrix';
      const text = `${subject} goes into ${name}, and another on the same rows comes out on the ${side}.`;
      return { op: 'pass', title: 'Pass through', text, row };
    }
    case 'similarity': {
      const text = `${subject} leaves the ${side} end and enters at the other, so the eigenvalues stay.`;
      return { op: 'similarity', title: 'Similarity', text, row, by: nodeOf(side === 'left' ? g : inverseOf(g)) };
    }
  }
}

function boardAtStart(start: Pick<Frame, 'expression' | 'size'>): Board {
  if (start?.expression === undefined)
    throw new InputError('A chase starts from a frame, such as one that trace gives, or from { size, expression }.');
  const size = readWhole(start.size, 'size of a chase', 1, MAX_BOARD_ORDER);
  const expression = readExpression(start.expression, size);
  for (const node of nodesOf(expression)) {
    if (node.type === 'rotation' && !isUnit(node))
      throw new InputError(`The rotation on ${rowPair(node.row)} does not have |c|² + |s|² = 1.`);
  }
  return boardFrom(expression, size);
}

/** A promise about a single block, as a zigzag's letter makes, moves with every sweep, so a chase is not held to it. */
function lastingRanksOf({ ranks }: Expression): Expression['ranks'] {
  const lasting = structuredClone(ranks);
  for (const side of ['lower', 'upper'] as const) {
    if (lasting?.[side]) lasting[side] = lasting[side].filter(({ at }) => at === undefined);
  }
  return lasting;
}

/** Starts from any frame, or from a product written out with its size. */
export function startChase(start: Pick<Frame, 'expression' | 'size'>): Chase {
  let board = boardAtStart(start);
  const ranks = lastingRanksOf(start.expression);
  const frames: Frame[] = [];
  /** The rotations that are on the move in this sweep. */
  const misfits = new Set<string>();
  let sweep = 0;
  let shift: Shift | undefined;
  let block = activeBlockOf(board) ?? { first: 0, last: board.size - 1 };

  function note({ changed = [], op, move = op, ...operation }: Operation): void {
    const factors = board.factors.map((factor) => {
      if (factor.type !== 'rotation') return factor;
      const { id, lean } = factor;
      if (misfits.has(id)) return { ...nodeOf(factor), id, role: 'misfit', lean } as const;
      return { ...nodeOf(factor), id, ...(changed.includes(id) && ({ role: 'changed' } as const)) };
    });
    const expression: Expression = { ...expressionOf({ ...board, factors }), ...(ranks && { ranks }) };
    const place = { index: frames.length, sweep, size: board.size, block, splits: splitsOf(board) };
    frames.push({ ...place, op, move, ...operation, expression, ...(shift && { shift }) });
  }

  function rotation(id: string): RotationFactor {
    const g = rotationsOf(board).find((one) => one.id === id);
    if (!g)
      throw new InputError(
        `No rotation has the id ${JSON.stringify(id)}. One that has fused or deflated is gone, and chase.rotations lists the rest.`,
      );
    return g;
  }

  const mover = (kind: ChaseMove) => (id: string, side: Side) => {
    const g = rotation(id);
    if (side !== 'left' && side !== 'right') throw new InputError('The side must be "left" or "right".');
    const move = legalMoves(board, id).find((legal) => legal.kind === kind && legal.side === side);
    if (!move) throw new InputError(whyIllegal(board, g, kind, side));
    const before = board;
    board = move.play().board;
    misfits.add(id);
    note(describe(before, g, kind, side, kind === 'turnover' ? rotation(id).row : g.row));
  };

  note({ op: 'start', title: 'The start', text: 'This is the product from which the chase starts.', row: 0 });
  return {
    get frames() {
      return [...frames];
    },
    get rotations() {
      return rotationsOf(board).map(({ id, row, c, s }) => structuredClone({ id, row, c, s }));
    },
    get matrix() {
      return toRows(productOf(board));
    },
    get block() {
      return activeBlockOf(board);
    },
    startSweep(choice, step) {
      if (step !== 'qr' && step !== 'qh') throw new InputError('The step must be "qr" or "qh".');
      if (typeof choice === 'string' && choice !== 'wilkinson' && choice !== 'rayleigh')
        throw new InputError('The shift must be a number, a pair [re, im], "wilkinson" or "rayleigh".');
      const opening = openingOf(board, typeof choice === 'string' ? choice : readComplex(choice, 'shift'), step);
      ({ block, shift } = opening);
      sweep++;
      misfits.clear();
      const named = `${SHIFT_NAMES[shift.kind]} $μ$ = ${formatScalar(shift.value)}`;
      const added = opening.rotations.map((g) => {
        const ids = { left: `left${frames.length}`, right: `right${frames.length}` };
        board = withSimilarity(board, g, ids);
        misfits.add(ids.left).add(ids.right);
        const text = `In a ${step.toUpperCase()} step, the ${named} fixes a rotation on ${rowPair(g.row)}. It is applied on the right, and its inverse on the left.`;
        note({ op: 'similarity', move: 'open', title: 'Similarity from a shift', text, row: g.row, by: nodeOf(g) });
        return ids;
      });
      return { left: added.map(({ left }) => left), right: added.map(({ right }) => right) };
    },
    fuse: mover('fuse'),
    turnOver: mover('turnover'),
    passThrough: mover('pass'),
    similarity: mover('similarity'),
    deflate(id, tolerance = EPS) {
      const g = rotation(id);
      if (typeof tolerance !== 'number' || !(tolerance >= 0 && tolerance < 1))
        throw new InputError('The tolerance must be a number that is at least 0 and less than 1.');
      const [subject, sine] = [`The rotation on ${rowPair(g.row)}`, formatReal(abs(g.s), 2)];
      if (abs(g.s) > tolerance)
        throw new InputError(
          `${subject} cannot be dropped: its sine ${sine} is above the tolerance ${formatReal(tolerance, 2)}.`,
        );
      board = withoutRotation(board, g);
      const text = `${subject} has the negligible sine ${sine}, so it is dropped.`;
      note({ op: 'deflation', title: 'Deflation', text, row: g.row });
    },
  };
}
