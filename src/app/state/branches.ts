import type { Intervention } from '../../core/methods/options.ts';
import * as branches from '../../viewer/branches.ts';
import { chase } from './store.ts';

export const { canUndo } = branches;
export const intervene = (_spec: unknown, _run: unknown, added: Intervention, step: number) =>
  branches.intervene(chase, added, step);
export const clearInterventions = (_spec: unknown, step: number) => branches.clearInterventions(chase, step);
export const undoIntervention = (_spec: unknown, step: number) => branches.undoIntervention(chase, step);
