import { type RunSpec, showsFrames } from '../../formats/run-spec.ts';
import type { Citations } from '../../lessons/papers/citations/citation.ts';
import { CITATIONS } from '../../lessons/papers/citations/index.ts';
import { FIGURES, type Figure, stepOf } from '../../lessons/papers/figures.ts';
import { labelKeyOf } from '../../lessons/papers/notation.ts';
import { lookUp, PAPERS, type Paper, type PaperId } from '../../lessons/papers/papers.ts';
import { procedureOf } from './labels.ts';
import { recorded } from './runs.ts';

export interface Sources {
  citations: Citations;
  /** What the paper's labels mean, if there are any. */
  labelKey?: string;
}

export async function sourcesOf(spec: RunSpec): Promise<Sources> {
  if (showsFrames(spec)) return { citations: {} };
  const procedure = await procedureOf(spec);
  return { citations: lookUp(CITATIONS, procedure), labelKey: labelKeyOf(procedure) };
}

export interface IndexedPaper extends Paper {
  id: PaperId;
  figures: (Figure & { step?: number })[];
}

async function withStep(figure: Figure): Promise<IndexedPaper['figures'][number]> {
  return { ...figure, step: figure.run && stepOf(figure.run, (await recorded(figure.run.spec)).recording) };
}

export const index = (): Promise<IndexedPaper[]> =>
  Promise.all(
    (Object.keys(PAPERS) as PaperId[]).map(async (id) => ({
      id,
      ...PAPERS[id],
      figures: await Promise.all(FIGURES[id].map(withStep)),
    })),
  );
