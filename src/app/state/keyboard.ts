import { changeSpeed, seek, stepBy, togglePlaying } from '../../viewer/playback.ts';
import { runToBreakpoint } from '../panels/debugger/breakpoints/search.ts';
import { usePages } from './pages.ts';
import { useChase } from './store.ts';

export const SHORTCUTS: [keys: string, does: string][] = [
  ['Space', 'play or pause'],
  ['← →', 'one operation'],
  ['Shift ← →', 'one sweep'],
  [', .', 'one deflation'],
  ['B', 'next breakpoint'],
  ['Shift B', 'previous breakpoint'],
  ['Home End', 'start, end'],
  ['− +', 'slower, faster'],
  ['N', 'symbols or numbers'],
];

const ACTIONS: Record<string, (event: KeyboardEvent) => void> = {
  ' ': togglePlaying,
  ArrowRight: ({ shiftKey }) => stepBy(shiftKey ? 'sweep' : 'operation', 1),
  ArrowLeft: ({ shiftKey }) => stepBy(shiftKey ? 'sweep' : 'operation', -1),
  '.': () => stepBy('deflation', 1),
  ',': () => stepBy('deflation', -1),
  b: ({ shiftKey }) => runToBreakpoint(shiftKey ? -1 : 1),
  PageDown: () => stepBy('operation', 1),
  PageUp: () => stepBy('operation', -1),
  Home: () => seek(0),
  End: () => seek(Number.POSITIVE_INFINITY),
  '+': () => changeSpeed(1),
  '=': () => changeSpeed(1),
  '-': () => changeSpeed(-1),
  n: () => useChase.setState(({ numbers }) => ({ numbers: !numbers })),
};

/** Whether the focused control has its own use for the key. */
function belongsToControl({ target, key }: KeyboardEvent): boolean {
  if (!(target instanceof Element)) return false;
  if (target.closest('dialog')) return true;
  // A slide clicker has no other keys.
  if (key.startsWith('Page')) return false;
  if (target.matches('textarea, input:not(.timeline input, [type=checkbox])')) return true;
  // A closed menu keeps the focus after a choice. Up and Down work it; Left and Right still step.
  if (target.matches('select')) return key !== 'ArrowLeft' && key !== 'ArrowRight';
  return key === ' ' && target.matches('button, summary, [type=checkbox]');
}

export function handleKey(event: KeyboardEvent): void {
  if (usePages.getState().page !== 'chase') return;
  // Outside a presentation, these keys scroll.
  if (event.key.startsWith('Page') && !document.documentElement.classList.contains('presenting')) return;
  const action = ACTIONS[event.key.length === 1 ? event.key.toLowerCase() : event.key];
  if (!action || event.defaultPrevented || event.ctrlKey || event.metaKey || event.altKey || belongsToControl(event))
    return;
  event.preventDefault();
  action(event);
}
