import type { FactorizationId, Options } from '../core/methods/options.ts';
import type { Choices } from './shared/report.ts';

/** A file by its name and content. */
export interface FileCopy {
  file: string;
  base64: string;
}

/** Where a problem comes from: the gallery, what the user typed, a file, or the two files of a pencil. */
export type Source =
  | { example: string; size?: number; seed?: number; rank?: number; norm?: number }
  | { text: string; choices?: Choices }
  | (FileCopy & { choices?: Choices })
  | { pair: FileCopy[]; choices?: Choices };

/** All that is needed to repeat a run. */
export interface RunSpec {
  source: Source;
  options: Options;
  /** Trace this factorization instead of running the method. */
  factorization?: FactorizationId;
}

export type OwnSource = Exclude<Source, { example: string }>;
export type SingleSource = Exclude<OwnSource, { pair: unknown }>;

export const FRAMES_FORMAT = 'eigenchase-frames';

const FRAMES_HEADER = new RegExp(`^[^{\\w]*\\{\\s*"format"\\s*:\\s*"(?:${FRAMES_FORMAT}|eigenchase-trace)"`);

export const beginsWithFrames = (text: string): boolean => FRAMES_HEADER.test(text.slice(0, 120));

/** Whether it is a file of frames, as a trace is too. As a problem, such a file is the matrix or pencil of its first frame. */
export function holdsFrames(source: Source): source is SingleSource {
  if ('example' in source || 'pair' in source) return false;
  return beginsWithFrames(
    'text' in source ? source.text : atob(/^(?:[A-Za-z\d+/]{4}){0,40}/.exec(source.base64)?.[0] ?? ''),
  );
}

/** A file's frames are shown until a method or a factorization is named. */
export const showsFrames = (spec: RunSpec): spec is RunSpec & { source: SingleSource } =>
  !spec.options.method && !spec.factorization && holdsFrames(spec.source);

/** Whether there are shifts to choose and eigenvalues to find. */
export const runsMethod = (spec: RunSpec): boolean => !spec.factorization && !showsFrames(spec);
