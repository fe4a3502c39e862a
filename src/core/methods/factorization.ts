import type { Complex } from '../numeric/complex.ts';
import type { Problem } from '../problems/problem.ts';
import type { Move } from '../trace/move.ts';
import type { Recorder } from '../trace/recorder.ts';
import type { Listing } from './method.ts';
import type { FactorizationId, MethodId, Options } from './options.ts';

export interface FactorizationInfo {
  id: FactorizationId;
  title: string;
  summary: string;
  /** The options that it reads; `shift` is one of them. */
  options: (keyof Options)[];
  listing: Listing;
}

/** A trace of its own that ends in a product, not in eigenvalues. All its frames have sweep 0. */
export interface Factorization<State extends { size: number } = { size: number }> extends FactorizationInfo {
  /** As in `Method.whyUnsuitable`. */
  whyUnsuitable(problem: Problem, options: Options): string | undefined;
  /** With this, a shift that is not fixed gives way to the nearest eigenvalue that this method finds. */
  eigenvaluesBy?: MethodId;
  /** `shift` is the fixed shift, or what the options' rule gives for the input's last two rows. */
  create(problem: Problem, options: Options, shift: Complex): State;
  start: Move<State>;
  /** Returns a sentence on what came out, with the rotations counted. */
  run(state: State, recorder: Recorder): string;
}

/** What is needed to offer a factorization, without running it. */
export type FactorizationOffer = Pick<Factorization, 'id' | 'title' | 'summary' | 'options' | 'whyUnsuitable'>;
