import type { Intervention, Options } from '../core/methods/options.ts';
import { branchWith } from '../core/run/branch.ts';
import { describeIntervention } from '../core/run/intervention-reports.ts';
import type { RunSpec } from '../formats/run-spec.ts';
import type { Viewer } from './viewer.ts';
import { asRun } from './worker/types.ts';

/** The run from which each branch was made, so that Undo also brings back what was dropped, replaced or cleared. */
const parents = new WeakMap<RunSpec, RunSpec>();

const withInterventions = (spec: RunSpec, interventions: Intervention[]): RunSpec => ({
  ...spec,
  options: { ...spec.options, interventions: interventions.length > 0 ? interventions : undefined },
});

/** A branch is the same run up to some step, so the user keeps their place in it. */
async function show(viewer: Viewer, spec: RunSpec, step: number, notice?: string): Promise<void> {
  const { selection, viewport } = viewer.getState();
  if ((await viewer.open(spec, { step, selection, viewport })) === 'shown') viewer.notify(notice);
}

/** The run with other options, from which Undo leads back to `parent`. */
export function branchOf(parent: RunSpec, options: Options): RunSpec {
  const spec = { ...parent, options };
  parents.set(spec, parent);
  return spec;
}

function branch(viewer: Viewer, parent: RunSpec, interventions: Intervention[], step: number, notice?: string): void {
  show(viewer, branchOf(parent, withInterventions(parent, interventions).options), step, notice);
}

export function noticeOf(dropped: Intervention[]): string | undefined {
  if (dropped.length === 0) return undefined;
  return dropped.length === 1
    ? `The run changes from here on, so a later intervention was dropped: “${describeIntervention(dropped[0])}” Undo brings it back.`
    : `The run changes from here on, so ${dropped.length} later interventions were dropped. Undo brings them back.`;
}

export function intervene(viewer: Viewer, added: Intervention, step: number): void {
  const { shown } = viewer.getState();
  const run = shown && asRun(shown.run);
  if (!run) return;
  const { interventions, dropped } = branchWith(shown.spec.options.interventions ?? [], added, run);
  branch(viewer, shown.spec, interventions, step, noticeOf(dropped));
}

export function clearInterventions(viewer: Viewer, step: number): void {
  const { shown } = viewer.getState();
  if (shown) branch(viewer, shown.spec, [], step);
}

export const canUndo = (spec: RunSpec): boolean => parents.has(spec) || Boolean(spec.options.interventions?.length);

/** A run that came from a link has no parent, and loses its last intervention. */
export function undoIntervention(viewer: Viewer, step: number): void {
  const spec = viewer.getState().shown?.spec;
  if (!spec) return;
  show(viewer, parents.get(spec) ?? withInterventions(spec, spec.options.interventions?.slice(0, -1) ?? []), step);
}
