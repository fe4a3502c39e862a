import type { MethodId } from '../methods/options.ts';
import type { Complex } from '../numeric/complex.ts';

export interface Result {
  method: MethodId;
  status: 'converged' | 'stalled' | 'breakdown';
  /** Why, when not converged. */
  message?: string;
  /** In the order of the final diagonal. When not converged, those found so far. */
  eigenvalues: Complex[];
  sweeps: number;
  /** By `op`, set-up left out. */
  operations: Record<string, number>;
}
