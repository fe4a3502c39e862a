import type { Options } from '../../core/methods/options.ts';
import { findExample } from '../../core/problems/gallery/index.ts';
import { optionsFor } from '../../viewer/worker/types.ts';

/**
 * The options that go along to another problem when an example is left: those that the user chose. What the example set
 * stays behind, and so does any limit on the run, which was meant for that problem.
 */
export function optionsOnLeaving(example: string, options: Options): Options {
  const suggested: Record<string, unknown> = { ...findExample(example)?.options };
  const { count: _count, maxSweeps: _maxSweeps, interventions: _branch, ...others } = options;
  const own: Options = Object.fromEntries(
    Object.entries(others).filter(([name, value]) => JSON.stringify(value) !== JSON.stringify(suggested[name])),
  );
  return own.method ? own : { ...optionsFor(undefined, own), method: 'auto' };
}
