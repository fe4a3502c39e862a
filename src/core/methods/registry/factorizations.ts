import type { Factorization } from '../factorization.ts';
import { toRightLeft, toTopBottom } from '../factorizations/conversion.ts';
import { hessenbergQh } from '../factorizations/hessenberg-qh.ts';
import { qh as qhFactorization } from '../factorizations/qh.ts';
import { vee } from '../factorizations/vee.ts';
import { wedge } from '../factorizations/wedge.ts';
import { givensWeights } from '../factorizations/weights.ts';
import type { FactorizationId } from '../options.ts';
import { givensVector } from '../semiseparable/givens-vector.ts';
import { inverseIterationTrace } from '../semiseparable/inverse-iteration.ts';
import { byId } from './catalogue.ts';

export const FACTORIZATIONS: Record<FactorizationId, Factorization> = byId<Factorization>([
  wedge,
  vee,
  qhFactorization,
  hessenbergQh,
  toRightLeft,
  toTopBottom,
  givensWeights,
  givensVector,
  inverseIterationTrace,
]);
