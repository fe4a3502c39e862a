import { toldAt } from '../../core/analysis/inside/inner.ts';
import { type Inside, insideOf } from '../../core/analysis/inside/kinds.ts';
import type { RunSpec } from '../../formats/run-spec.ts';
import { recorded } from './runs.ts';

export async function insideAt(spec: RunSpec, index: number): Promise<Inside> {
  const { recording } = await recorded(spec);
  const frameAt = (k: number) => (k >= 0 && k < recording.length ? recording.frame(k) : undefined);
  return insideOf(frameAt, recording.frame(index), toldAt(recording, index));
}
