import { useEffect, useEffectEvent } from 'react';

/** By `event.key`, with letters in lower case. */
export type KeyBindings = Record<string, ((event: KeyboardEvent) => void) | undefined>;

/** Whether the focused control has its own use for the key. */
function belongsToControl(event: KeyboardEvent): boolean {
  const { key } = event;
  // The target itself would be the host, for a control in a shadow root.
  const [target] = event.composedPath();
  // A slide clicker has no other keys.
  if (!(target instanceof Element) || key.startsWith('Page')) return false;
  if (target.matches('textarea, input:not([data-timeline], [type=checkbox])')) return true;
  // A closed menu keeps the focus after a choice. Up and Down work it; Left and Right still step.
  if (target.matches('select')) return key !== 'ArrowLeft' && key !== 'ArrowRight';
  return key === ' ' && target.matches('button, summary, [type=checkbox]');
}

export function handleKey(bindings: KeyBindings, event: KeyboardEvent): void {
  const action = bindings[event.key.length === 1 ? event.key.toLowerCase() : event.key];
  const modified = event.ctrlKey || event.metaKey || event.altKey;
  if (!action || modified || event.defaultPrevented || belongsToControl(event)) return;
  event.preventDefault();
  action(event);
}

/** Keys that act wherever the focus is, unless a dialog is open. */
export function useKeys(bindings: KeyBindings): void {
  const onKey = useEffectEvent((event: KeyboardEvent) => {
    if (!document.querySelector('dialog[open]')) handleKey(bindings, event);
  });
  useEffect(() => {
    const listener = (event: KeyboardEvent): void => onKey(event);
    addEventListener('keydown', listener);
    return () => removeEventListener('keydown', listener);
  }, []);
}
