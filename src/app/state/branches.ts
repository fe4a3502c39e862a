import type { Intervention } from '../../core/methods/options.ts';
import { branchWith, type Timeline } from '../../core/run/branch.ts';
import { describeIntervention } from '../../core/run/intervention-reports.ts';
import type { RunSpec } from '../../formats/run-spec.ts';
import { startRun } from './runs.ts';
import { useChase } from './store.ts';

/** The run from which each branch was made, so that Undo also brings back what was dropped, replaced or cleared. */
const parents = new WeakMap<RunSpec, RunSpec>();

const withInterventions = (spec: RunSpec, interventions: Intervention[]): RunSpec => ({
  ...spec,
  options: { ...spec.options, interventions: interventions.length > 0 ? interventions : undefined },
});

async function show(spec: RunSpec, step: number, notice?: string): Promise<void> {
  if ((await startRun(spec, { step })) === 'shown') useChase.setState({ notice });
}

function branch(parent: RunSpec, interventions: Intervention[], step: number, notice?: string): void {
  const spec = withInterventions(parent, interventions);
  parents.set(spec, parent);
  show(spec, step, notice);
}

function noticeOf(dropped: Intervention[]): string | undefined {
  if (dropped.length === 0) return undefined;
  return dropped.length === 1
    ? `The run changes from here on, so a later intervention was dropped: “${describeIntervention(dropped[0])}” Undo brings it back.`
    : `The run changes from here on, so ${dropped.length} later interventions were dropped. Undo brings them back.`;
}

export function intervene(spec: RunSpec, run: Timeline, added: Intervention, step: number): void {
  const { interventions, dropped } = branchWith(spec.options.interventions ?? [], added, run);
  branch(spec, interventions, step, noticeOf(dropped));
}

export const clearInterventions = (spec: RunSpec, step: number): void => branch(spec, [], step);

export const canUndo = (spec: RunSpec): boolean => parents.has(spec) || Boolean(spec.options.interventions?.length);

/** A run that came from a link has no parent, and loses its last intervention. */
export function undoIntervention(spec: RunSpec, step: number): void {
  show(parents.get(spec) ?? withInterventions(spec, spec.options.interventions?.slice(0, -1) ?? []), step);
}
