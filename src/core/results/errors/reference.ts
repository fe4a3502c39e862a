import type { Complex } from '../../numeric/complex.ts';

/** An eigenvalue found anew from the problem as given, by which a run's own can be judged. */
export interface Reference {
  value: Complex;
  /** A true eigenvalue is at most this far away. */
  bound: number;
  condition: number;
}
