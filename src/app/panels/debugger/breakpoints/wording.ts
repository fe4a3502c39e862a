import type { Breakpoint, Hit } from '../../../../core/analysis/breakpoints.ts';
import { formatReal } from '../../../../core/numeric/format.ts';
import { formatCount } from '../../../../viewer/wording.ts';

export const KIND_LABELS: Record<Breakpoint['kind'], string> = {
  operation: 'Operation',
  row: 'Operation on row',
  sweep: 'Start of sweep',
  deflation: 'Deflation',
  exceptional: 'Exceptional shift or fallback',
  sine: 'Sine of a chain below',
  error: 'Error of the picture above',
};

export function describeBreakpoint(breakpoint: Breakpoint): string {
  const label = KIND_LABELS[breakpoint.kind];
  if (!('value' in breakpoint)) return label;
  const { kind, value } = breakpoint;
  if (kind === 'operation') return `${label}: ${value}`;
  return `${label} ${kind === 'sine' || kind === 'error' ? value.toExponential() : value}`;
}

export function describeHit({ frame, breakpoint, found }: Hit): string {
  const place = found?.row === undefined ? '' : `, on rows ${found.row + 1} and ${found.row + 2}`;
  const detail = found ? ` It is ${formatReal(found.value, 3)}${place}.` : '';
  return `Stopped at step ${formatCount(frame + 1)} by “${describeBreakpoint(breakpoint)}”.${detail}`;
}
