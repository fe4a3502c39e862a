import type { FactorizationId, Options } from '../core/methods/options.ts';
import type { Choices } from './shared/report.ts';

/** Where a problem comes from: the gallery, what the user typed, or a file by its name and content. */
export type Source =
  | { example: string; size?: number; seed?: number; rank?: number; norm?: number }
  | { text: string; choices?: Choices }
  | { file: string; base64: string; choices?: Choices };

/** All that is needed to repeat a run. */
export interface RunSpec {
  source: Source;
  options: Options;
  /** Trace this factorization instead of running the method. */
  factorization?: FactorizationId;
}

export type OwnSource = Exclude<Source, { example: string }>;
