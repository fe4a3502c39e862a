import * as v from 'valibot';
import { type Breakpoint, BreakpointsSchema } from '../../../../core/analysis/breakpoints.ts';
import { useChase } from '../../../state/store.ts';

/** Undefined if a link has brought something else than breakpoints. */
export function readBreakpoints(stored: unknown): Breakpoint[] | undefined {
  const parsed = v.safeParse(BreakpointsSchema, stored ?? []);
  return parsed.success ? parsed.output : undefined;
}

export const activeBreakpoints = (): Breakpoint[] =>
  (readBreakpoints(useChase.getState().breakpoints) ?? []).filter(({ off }) => !off);

export function storeBreakpoints(list: Breakpoint[]): void {
  useChase.setState({ breakpoints: list.length > 0 ? list : undefined });
}
