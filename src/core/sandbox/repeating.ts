import { abs, EPS, isZero, toComplex } from '../numeric/complex.ts';
import { InputError } from '../problems/input-error.ts';
import { type Board, freshId, type RotationFactor, rotationsOf } from './board.ts';
import { type LegalMove, obstaclesOf } from './moves.ts';
import { openingOf, type ShiftChoice, type StepKind, withSimilarity } from './opening.ts';
import { movesOf, type Target } from './solving.ts';
import { sinesOf, withoutRotation } from './splitting.ts';

export const MAX_REMEMBERED_MOVES = 2000;
export const MAX_SWEEPS = 500;
/** The most moves that can make up the work on one row. */
const MAX_ROUND = 60;

/** `row` is that of the rotation before it moved, or that of the entry. */
export interface HandMove extends Target, Pick<LegalMove, 'kind' | 'side'> {
  row: number;
}

/** What has been done by hand since the product was built. */
export interface Handiwork {
  /** Since the last sweep began or ended. */
  moves: HandMove[];
  /** The sweep under way: the top row of its block, and the board's bulk before it. */
  sweep?: { step: StepKind; first: number; bulk: number };
  /** The last sweep that was finished by hand. */
  model?: { step: StepKind; first: number; moves: HandMove[] };
  /** By row: before the first sweep, and after each. */
  sines: number[][];
}

export interface Worked {
  board: Board;
  work: Handiwork;
  /** The rotation to go on with. */
  moved?: string;
}

export const NO_WORK: Handiwork = { moves: [], sines: [] };

/** Rotations, and entries below a diagonal. A sweep is over when there are no more of them than before it. */
const bulkOf = ({ factors }: Board): number =>
  factors.flatMap((factor): unknown[] => {
    if (factor.type !== 'matrix') return factor.type === 'rotation' ? [factor] : [];
    return factor.rows.flatMap((row, i) => row.slice(0, i).filter((x) => !isZero(toComplex(x))));
  }).length;

/** Plays a legal move of the target, and remembers it. */
export function withMove({ board: before, work }: Worked, target: Target, { kind, side, play }: LegalMove): Worked {
  const { board, moved } = play();
  const row = target.entry?.[0] ?? rotationsOf(before).find(({ id }) => id === target.id)?.row ?? 0;
  const moves = [...work.moves, { ...target, kind, side, row }].slice(-MAX_REMEMBERED_MOVES);
  const { sweep, sines } = work;
  if (!sweep || bulkOf(board) > sweep.bulk) return { board, moved, work: { ...work, moves } };
  const model = { step: sweep.step, first: sweep.first, moves };
  return { board, work: { moves: [], model, sines: [...sines, sinesOf(board)] } };
}

export function withSweepStarted({ board, work }: Worked, shift: ShiftChoice, step: StepKind): Worked {
  if (work.sines.length > MAX_SWEEPS)
    throw new InputError(`The sandbox makes up to ${MAX_SWEEPS} sweeps on one product.`);
  const { block, rotations } = openingOf(board, shift, step);
  const opened = rotations.reduce(
    (now, g) => withSimilarity(now, g, { left: freshId(now, 'left'), right: freshId(now, 'right') }),
    board,
  );
  const sweep = { step, first: block.first, bulk: bulkOf(board) };
  const sines = work.sines.length > 0 ? work.sines : [sinesOf(board)];
  return { board: opened, moved: freshId(board, 'right'), work: { ...work, moves: [], sweep, sines } };
}

/** What could make this move some rows lower: the same rotation, or else, with `anyRotation`, another on that row. */
function standIns({ board, moved }: Worked, move: HandMove, down: number, anyRotation: boolean): Target[] {
  if (move.entry) return [{ id: move.id, entry: [move.entry[0] + down, move.entry[1] + down] }];
  const rank = ({ id }: Target): number => (id === move.id ? 0 : id === moved ? 1 : 2);
  // To turn over with the rotation that made the move would take that move back.
  const undoes = (g: RotationFactor): boolean => obstaclesOf(board, g, move.side)[1]?.id === move.id;
  return rotationsOf(board)
    .filter((g) => g.row === move.row + down && (g.id === move.id || (anyRotation && !undoes(g))))
    .map(({ id }) => ({ id }))
    .sort((a, b) => rank(a) - rank(b));
}

/** A deflation may have left a diagonal in the way of a move, which was not there when the move was first made. */
function pastDiagonal(now: Worked, { id, kind, side }: HandMove): Worked {
  const g = rotationsOf(now.board).find((one) => one.id === id);
  if (!g || kind === 'pass' || kind === 'multiply' || kind === 'commute') return now;
  if (obstaclesOf(now.board, g, side)[0]?.type !== 'diagonal') return now;
  const pass = movesOf(now.board, { id }).find((legal) => legal.kind === 'pass' && legal.side === side);
  return pass ? withMove(now, { id }, pass) : now;
}

/** Goes as far as the moves are legal. At the bottom a rotation fuses where it turned over, and its other moves lapse. */
function replay(start: Worked, moves: HandMove[], down: number, anyRotation: boolean): [Worked, whole: boolean] {
  let now = start;
  const fused = new Set<string>();
  for (const move of moves) {
    if (start.work.sweep && !now.work.sweep) break;
    if (fused.has(move.id)) continue;
    now = pastDiagonal(now, move);
    const fits = ({ kind, side }: LegalMove): boolean =>
      side === move.side && (kind === move.kind || (kind === 'fuse' && move.kind === 'turnover'));
    const [found] = standIns(now, move, down, anyRotation).flatMap((target) =>
      movesOf(now.board, target)
        .filter(fits)
        .map((legal) => ({ target, legal })),
    );
    if (!found) return [now, false];
    if (found.legal.kind !== move.kind) fused.add(move.id);
    now = withMove(now, found.target, found.legal);
  }
  return [now, true];
}

/**
 * Finds the latest moves that can be made again one row lower, and makes them. It takes the fewest that the same rotations
 * can make, or else the most that any can. Undefined if there are none.
 */
export function repeatedLower(start: Worked): Worked | undefined {
  const recent = start.work.moves.slice(-MAX_ROUND);
  const longestFirst = recent.map((_, k) => recent.slice(k));
  for (const anyRotation of [false, true]) {
    for (const round of anyRotation ? longestFirst : longestFirst.toReversed()) {
      // A round that neither turns over nor clears an entry has not brought anything down a row.
      if (!round.some(({ kind }) => kind === 'turnover' || kind === 'eliminate')) continue;
      const [end, whole] = replay(start, round, 1, anyRotation);
      if (whole) return end;
    }
  }
  return undefined;
}

export const negligibleRotations = (board: Board): RotationFactor[] =>
  rotationsOf(board).filter(({ s }) => abs(s) <= EPS);

export const deflated = ({ board, work }: Worked): Worked => ({
  board: negligibleRotations(board).reduce(withoutRotation, board),
  work,
});

/** The model sweep again, on the active block and from a new shift, with the deflations after it. */
export function sweptAgain(start: Worked, shift: ShiftChoice): Worked {
  const { model } = start.work;
  if (!model) throw new InputError('Finish one sweep by hand first.');
  const opened = withSweepStarted(start, shift, model.step);
  let now: Worked | undefined = replay(opened, model.moves, (opened.work.sweep?.first ?? 0) - model.first, true)[0];
  // This block may be longer than the model's.
  for (let row = 0; row < start.board.size && now?.work.sweep; row++) now = repeatedLower(now);
  if (!now || now.work.sweep)
    throw new InputError(
      'The moves of your sweep do not fit the pattern that the product has now. Make this sweep by hand.',
    );
  return deflated({ board: now.board, work: { ...now.work, model } });
}
