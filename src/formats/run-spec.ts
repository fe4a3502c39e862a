import type { FactorizationId, Options } from '../core/methods/options.ts';

/** Where a problem comes from: the gallery, or what the user typed. */
export type Source = { example: string; size?: number; seed?: number; rank?: number; norm?: number } | { text: string };

/** All that is needed to repeat a run. */
export interface RunSpec {
  source: Source;
  options: Options;
  /** Trace this factorization instead of running the method. */
  factorization?: FactorizationId;
}
