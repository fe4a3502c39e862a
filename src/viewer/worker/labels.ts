import { type RunSpec, showsFrames } from '../../formats/run-spec.ts';
import { labellerOf } from '../../lessons/papers/notation.ts';
import type { Procedure } from '../../lessons/papers/papers.ts';
import { recordingOf } from './record.ts';
import type { RunSummary } from './types.ts';
import type { Labeller } from './view.ts';

export const procedureOf = (spec: RunSpec): Procedure =>
  spec.factorization
    ? { factorization: spec.factorization }
    : { method: (recordingOf(spec).summary as RunSummary).method.id };

export const labellerFor = (spec: RunSpec): Labeller | undefined =>
  showsFrames(spec) ? undefined : labellerOf(procedureOf(spec));
