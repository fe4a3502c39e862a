import { instanceOf } from '../../core/problems/gallery/build.ts';
import { GENERAL } from '../../core/problems/gallery/general.ts';
import type { Problem } from '../../core/problems/problem.ts';
import type { Source } from '../../formats/run-spec.ts';

/** `loadSource`, with only the code that this source needs. No example needs the readers, which are large. */
export async function problemOf(source: Source): Promise<Problem> {
  if (!('example' in source)) return (await import('../../formats/load-source.ts')).loadSource(source);
  const { example, size, seed } = source;
  const general = GENERAL.find(({ id }) => id === example);
  if (general) return instanceOf(general, size, seed, source);
  return (await import('../../core/problems/gallery/index.ts')).buildExample(example, size, seed, source);
}
