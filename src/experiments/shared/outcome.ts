import { formatReal } from '../../core/numeric/format.ts';
import type { Result } from '../../core/run/result.ts';

const WORDS = { converged: 'converged', stalled: 'did not converge', breakdown: 'broke down' };

/** How one or several runs ended, for their row of a table. */
export function outcomeOf(...results: Result[]): string {
  const failed = results.filter(({ status }) => status !== 'converged');
  if (failed.length === 0) return WORDS.converged;
  const words = [...new Set(failed.map(({ status }) => WORDS[status]))].join(' or ');
  return results.length === 1 ? words : `${failed.length} of ${results.length} ${words}`;
}

export const figure = (x: number | undefined): string =>
  x !== undefined && Number.isFinite(x) ? formatReal(x, 2) : 'unknown';

export function span(values: (number | undefined)[]): string {
  const known = values.filter((x) => x !== undefined);
  if (known.length === 0) return figure(undefined);
  return [...new Set([Math.min(...known), Math.max(...known)].map(figure))].join(' to ');
}

/** The order of the roundings alone moves an error by a factor of ten. A missing error bears nothing out. */
export const bearsOut = (error: number | undefined, printed: number): boolean =>
  error !== undefined && error <= 10 * printed;
