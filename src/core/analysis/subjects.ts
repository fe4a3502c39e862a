import { EPS } from '../numeric/complex.ts';
import { type Matrix, sum, zeros } from '../numeric/matrix.ts';
import { vectorNorm } from '../numeric/scaling.ts';
import { evaluate } from '../trace/evaluate.ts';
import { type Expression, nodesOf, type RankStructure } from '../trace/expression.ts';
import { type Frame, MATRIX_NAMES, matricesOf } from '../trace/frame.ts';

/** A part of a frame whose magnitudes and ranks can be mapped. */
export interface Subject {
  label: string;
  node: Expression;
  structure: RankStructure;
}

/**
 * Each whole matrix, and after it each part of it that has a structure of its own. A part with the label of the whole
 * is that matrix before the rotation beside it is multiplied in, so it only lends its structure.
 */
export const subjectsOf = (frame: Pick<Frame, 'expression' | 'b'>): Subject[] =>
  matricesOf(frame).flatMap((whole, k) => {
    const label = whole.ranks?.label ?? whole.name ?? MATRIX_NAMES[k];
    const ranked = nodesOf(whole).flatMap((node) =>
      node.ranks ? [{ label: node.ranks.label, node, structure: node.ranks }] : [],
    );
    const structure = ranked.find((part) => part.label === label)?.structure ?? {};
    return [{ label, node: whole, structure }, ...ranked.filter((part) => part.label !== label)];
  });

/** Room above the typical rounding error, which is itself a few times n · eps at the smallest orders. */
const SAFETY = 8;

/** The size below which a singular value is rounding error. It grows like a random walk with the sweeps of the run. */
export function roundingLevel({ data, height, width }: Matrix, sweeps: number): number {
  const size = Math.max(height, width);
  const relative = SAFETY * EPS * size * Math.sqrt(1 + sweeps / size);
  // Scaling comes first because the norm itself may overflow.
  return vectorNorm(data.map((x) => x * relative));
}

/** Multiplies a node out, and finds its rounding level. Terms of a sum may cancel, so that follows their norms. */
export function evaluateWithTolerance(
  node: Expression,
  size: number,
  sweeps: number,
): { matrix: Matrix; tolerance: number } {
  const terms = (node.type === 'sum' ? node.terms : [node]).map((term) => evaluate(term, size));
  const tolerance = terms.reduce((total, term) => total + roundingLevel(term, sweeps), 0);
  return { matrix: terms.reduce(sum, zeros(size)), tolerance };
}
