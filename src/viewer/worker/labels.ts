import { type RunSpec, showsFrames } from '../../formats/run-spec.ts';
import { labellerOf } from '../../lessons/papers/notation.ts';
import type { Procedure } from '../../lessons/papers/papers.ts';
import { recorded } from './runs.ts';
import type { RunSummary } from './types.ts';
import type { Labeller } from './view.ts';

export const procedureOf = async (spec: RunSpec): Promise<Procedure> =>
  spec.factorization
    ? { factorization: spec.factorization }
    : { method: ((await recorded(spec)).summary as RunSummary).method.id };

export const labellerFor = async (spec: RunSpec): Promise<Labeller | undefined> =>
  showsFrames(spec) ? undefined : labellerOf(await procedureOf(spec));
