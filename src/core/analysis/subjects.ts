import { EPS } from '../numeric/complex.ts';
import { type Matrix, sum, zeros } from '../numeric/matrix.ts';
import { vectorNorm } from '../numeric/scaling.ts';
import { evaluate } from '../trace/evaluate.ts';
import { type Expression, nodesOf, type RankStructure } from '../trace/expression.ts';

/** A part of a frame whose magnitudes and ranks can be mapped. */
export interface Subject {
  label: string;
  node: Expression;
  structure: RankStructure;
}

/** The whole matrix, then each part of it that has a structure of its own. */
export const subjectsOf = (expression: Expression): Subject[] =>
  nodesOf(expression)
    .filter((node) => node === expression || node.ranks)
    .map((node) => ({ label: node.ranks?.label ?? node.name ?? 'A', node, structure: node.ranks ?? {} }));

/** Room above the typical rounding error, which is itself a few times n · eps at the smallest orders. */
const SAFETY = 8;

/**
 * Multiplies a node out, and finds the size below which a singular value of it is rounding error. That grows like a
 * random walk with the sweeps of the run. Terms of a sum may cancel, so it follows their norms, not the sum's.
 */
export function evaluateWithTolerance(
  node: Expression,
  size: number,
  sweeps: number,
): { matrix: Matrix; tolerance: number } {
  const terms = (node.type === 'sum' ? node.terms : [node]).map((term) => evaluate(term, size));
  const relative = SAFETY * EPS * size * Math.sqrt(1 + sweeps / size);
  // Scaling comes first because the norm itself may overflow.
  const tolerance = terms.reduce((total, { data }) => total + vectorNorm(data.map((x) => x * relative)), 0);
  return { matrix: terms.reduce(sum, zeros(size)), tolerance };
}
