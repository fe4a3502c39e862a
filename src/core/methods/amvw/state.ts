import type { ProblemOf } from '../../problems/problem.ts';
import type { MethodOptions } from '../options.ts';
import { type Monic, monicOf } from '../shared/companion/monic.ts';
import { type FormState, identityForm } from './form.ts';

export interface CompanionState extends FormState {
  /** Frozen, so that checkpoints share it. */
  monic: Monic;
  /** As the options give it. */
  misfits: number | undefined;
}

export function createState({ coefficients }: ProblemOf<'polynomial'>, options: MethodOptions): CompanionState {
  const monic = Object.freeze(monicOf(coefficients, options));
  return {
    size: monic.degree + monic.zeroRoots,
    exponent: 0,
    norm: 1,
    form: identityForm(monic.degree, true),
    monic,
    misfits: options.misfits,
  };
}
