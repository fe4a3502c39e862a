import { type Citations, citing, elsewhere } from './citation.ts';

export const [qh, afterQh] = [citing('qh'), citing('qh', 'adapted')];
export const [semiseparable, afterSemiseparable] = [citing('semiseparable'), citing('semiseparable', 'adapted')];
export const [lfr, afterLfr] = [citing('lfr'), citing('lfr', 'adapted')];
export const [block, afterBlock] = [citing('block-companion'), citing('block-companion', 'adapted')];
export const [companion, afterCompanion] = [citing('companion'), citing('companion', 'adapted')];

export const FUSION = qh('Lemma 2.2', 'Two rotations on the same rows multiply to one.');

export const TURNOVER = qh('Lemma 2.3', 'The paper calls a turnover the shift through lemma.');

export const HOUSEHOLDER = elsewhere(
  'Reduction by Householder reflectors is in the textbooks, such as that of Golub and Van Loan.',
);

export const Z_PLUS_D = qh('Definition 1.2', 'It defines the Hessenberg-like matrices, of any rank p.');

export const DENSE: Citations = {
  start: elsewhere('This is the matrix as it was given. Nothing has been done to it yet.'),
  rescale: elsewhere('Scaling by a power of two is the usual guard against overflow and underflow.'),
  balance: elsewhere('Balancing by a diagonal similarity is the usual first stage of a dense eigenvalue solver.'),
  grade: elsewhere('The sizes of the roots are estimated from the Newton polygon of the coefficients.'),
};
