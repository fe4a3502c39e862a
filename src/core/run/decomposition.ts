import { drawnSize, type FactorKeeper, type Factors, type MethodState } from '../methods/method.ts';
import { abs, type Complex, subtract } from '../numeric/complex.ts';
import { copy, entry, type Matrix, toRows } from '../numeric/matrix.ts';
import { asReal } from '../numeric/real-matrix.ts';
import { rotateColumns, rotateRowsBack } from '../rotations/apply.ts';
import { generateFrom } from '../rotations/generate.ts';
import { identityRotations } from '../rotations/rotations.ts';
import { evaluate } from '../trace/evaluate.ts';
import type { Move } from '../trace/move.ts';
import { Accumulated } from './accumulated.ts';
import { Driver } from './driver.ts';
import { solvedRows } from './findings.ts';

/** Pᴴ A P ≈ T, with P unitary. T is triangular if the run converged. All is in the scale of the matrix drawn. */
export interface SchurDecomposition {
  a: Matrix;
  p: Matrix;
  t: Matrix;
  /**
   * For one matrix, these are [A], [T] and P. A pencil has two of each, and leftᴴ matrices[k] P ≈ triangles[k]. Its `a`
   * and `t` are the first of them.
   */
  matrices: Matrix[];
  triangles: Matrix[];
  left: Matrix;
  /** 1 for each row after which T has split. */
  splits: Uint8Array;
  /** By row of T. Rows that have not split off have none. */
  eigenvalues: Map<number, Complex>;
}

export interface Decomposition extends SchurDecomposition {
  /** The titles of the set-up steps, such as balancing, that made A out of the input. */
  preparation: string[];
}

function assembled(driver: Driver, { matrices, triangles, left, right }: Factors): SchurDecomposition {
  const found = { splits: driver.progress.splits, eigenvalues: solvedRows(driver) };
  return { a: matrices[0], p: right, t: triangles[0], matrices, triangles, left, ...found };
}

/** What a finished run has multiplied together by itself, if it was told to keep its factors. */
export function keptDecomposition(finished: Driver): SchurDecomposition | undefined {
  const factors = finished.method.results?.factors?.read(finished.state);
  return factors && assembled(finished, factors);
}

function byMethod(driver: Driver, keeper: FactorKeeper<MethodState>, preparation: string[]): Factors {
  keeper.keep(driver.state);
  driver.recorder.watch((move) => move.op === 'setup' && preparation.push(move.title));
  while (driver.progress.stage === 0) driver.advance();
  driver.recorder.watch(undefined);
  driver.finishUnchecked();
  return keeper.read(driver.state) as Factors;
}

function byFrames(driver: Driver, preparation: string[]): Factors {
  const accumulated = new Accumulated();
  let last: [move: Move<unknown>, row: number, detail: number] = [driver.method.start, 0, 0];
  const currentMatrix = (): Matrix => evaluate(last[0].draw(driver.moment(last[1], last[2])), drawnSize(driver.state));

  driver.recorder.watch((move, row, detail) => {
    last = [move, row, detail];
    if (move.op === 'setup') preparation.push(move.title);
    if (move.op === 'start' || move.op === 'setup') accumulated.setUp(currentMatrix());
    else if (move.by) accumulated.transform(move.by(driver.moment(row, detail)));
  });
  driver.finishUnchecked();
  const { a, p } = accumulated;
  // With no step since A was drawn, its picture may rest on storage that the set-up has since given up.
  const t = last[0].op === 'start' || last[0].op === 'setup' ? copy(a) : currentMatrix();
  driver.recorder.watch(undefined);
  return { matrices: [a], triangles: [t], left: p, right: p };
}

/** Runs a fresh driver to its end, and multiplies its transformations together. */
export function decompose(driver: Driver): Decomposition {
  if (driver.recorder.length > 0) throw new Error('A decomposition needs a driver that has not started.');
  const keeper = driver.method.results?.factors;
  const preparation: string[] = [];
  const factors = keeper ? byMethod(driver, keeper, preparation) : byFrames(driver, preparation);
  return { ...assembled(driver, factors), preparation };
}

/** Makes each final 2 × 2 block triangular by a complex rotation, whose first column is the block's eigenvector. */
export function splitPairs({ p, t, splits, eigenvalues }: SchurDecomposition): void {
  const g = identityRotations(1);
  for (const [row, value] of eigenvalues) {
    if (splits[row] !== 0) continue;
    const [b, c] = [entry(t, row, row + 1), entry(t, row + 1, row)];
    if (abs(b) >= abs(c)) generateFrom(g, 0, b, subtract(value, entry(t, row, row)));
    else generateFrom(g, 0, subtract(value, entry(t, row + 1, row + 1)), c);
    rotateRowsBack(t, g, 0, row);
    rotateColumns(t, g, 0, row);
    rotateColumns(p, g, 0, row);
  }
}

/** The complex Schur form of a matrix of ordinary size, without balancing. Undefined if QR does not converge. */
export function schurForm(
  a: Matrix,
  method: 'hessenberg-qr' | 'double-shift-qr' = 'hessenberg-qr',
): Pick<Decomposition, 'p' | 't'> | undefined {
  const driver = new Driver({ kind: 'matrix', rows: toRows(a) }, { method, balance: false });
  const decomposition = decompose(driver);
  if (driver.progress.outcome?.status !== 'converged') return undefined;
  splitPairs(decomposition);
  return decomposition;
}

/** The same, in real arithmetic as far as the matrix allows. Rounding errors may remain below the diagonal. */
export const quickSchurForm = (a: Matrix): ReturnType<typeof schurForm> =>
  (asReal(a) && schurForm(a, 'double-shift-qr')) ?? schurForm(a);
