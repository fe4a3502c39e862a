import { type Options, validateOptions } from '../core/methods/options.ts';
import { findExample } from '../core/problems/gallery/index.ts';
import { holdsFrames, type RunSpec, type Source } from '../formats/run-spec.ts';
import type { Viewer } from './viewer.ts';
import { optionsFor } from './worker/types.ts';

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

/** The example from which a problem was made by editing. */
const editedFrom = new WeakMap<Source, string>();

const exampleBehind = (source: Source): string | undefined =>
  'example' in source ? source.example : editedFrom.get(source);

function change(viewer: Viewer, changed: (wanted: RunSpec) => RunSpec, newProblem = false): void {
  const { wanted, unsuitable } = viewer.getState();
  if (!wanted) return;
  const spec = changed(wanted);
  viewer.notify(undefined);
  // A refused problem has not had the options fitted to it.
  viewer.open(spec, { adapt: newProblem || unsuitable !== undefined });
}

/** Throws an InputError if the options are not valid. */
export const setOptions = (viewer: Viewer, options: Options): void =>
  change(viewer, (wanted) => ({
    ...wanted,
    options: validateOptions({ ...wanted.options, interventions: undefined, ...options }),
  }));

/** Runs a method, or traces a factorization, on the same problem. */
export function setProcedure(viewer: Viewer, choice: Pick<Options, 'method'> | Pick<RunSpec, 'factorization'>): void {
  const { unsuitable, shown } = viewer.getState();
  const offer = (unsuitable ?? shown?.run)?.methods.find(({ id }) => 'method' in choice && id === choice.method);
  change(viewer, ({ source, options: before }) => {
    const options = optionsFor(offer, before);
    return 'factorization' in choice ? { source, options, ...choice } : { source, options: { ...options, ...choice } };
  });
}

const runOn = (wanted: RunSpec, source: Source, options: object): RunSpec => ({
  ...wanted,
  source,
  options: validateOptions({ ...options, interventions: undefined }),
});

/** Goes to another problem, with the options that it suggests or else with those that the user chose. */
export function setSource(viewer: Viewer, source: Source, suggested?: object): void {
  const moved = (wanted: RunSpec): RunSpec => {
    if (holdsFrames(source)) return { source, options: {} };
    const left = exampleBehind(wanted.source);
    return runOn(wanted, source, suggested ?? (left ? optionsOnLeaving(left, wanted.options) : wanted.options));
  };
  change(viewer, moved, true);
}

/** Changes the size, the seed or some entries of the problem, and keeps the options. */
export function editSource(viewer: Viewer, source: Source): void {
  const edited = (wanted: RunSpec): RunSpec => {
    const example = exampleBehind(wanted.source);
    if (example) editedFrom.set(source, example);
    return runOn(wanted, source, wanted.options);
  };
  change(viewer, edited, true);
}
