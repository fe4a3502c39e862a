import { useEffectEvent, useLayoutEffect } from 'react';

/** By `event.key`, with letters in lower case. */
export type KeyBindings = Record<string, ((event: KeyboardEvent) => void) | undefined>;

const TAKES_TEXT = 'textarea, input:not([type=range], [type=checkbox], [type=radio])';
const TAKES_ARROWS = '[type=range]:not([data-timeline]), [type=radio]';
const TAKES_SPACE = 'button, summary, [type=checkbox], [type=radio]';

/** A control keeps the focus after a click or a choice, but the user is done with it. Tab takes one up again. */
let controlIsUsed = false;

function noteUse(event: Event): void {
  if (event instanceof KeyboardEvent) controlIsUsed &&= event.key !== 'Tab';
  else controlIsUsed ||= event.type === 'pointerdown' || event.composedPath()[0] instanceof HTMLSelectElement;
}

/** Whether the focused control has its own use for the key. */
function belongsToControl(event: KeyboardEvent): boolean {
  const { key } = event;
  // The target itself would be the host, for a control in a shadow root.
  const [target] = event.composedPath();
  // A slide clicker has no other keys.
  if (!(target instanceof Element) || key.startsWith('Page')) return false;
  if (target.matches(TAKES_TEXT)) return true;
  if (target.matches(TAKES_ARROWS) && /^(Arrow|Home|End)/.test(key)) return true;
  // Up and Down work a closed menu, so Left and Right can step.
  if (target.matches('select')) return /^Arrow(Up|Down)/.test(key) || !(controlIsUsed || key.startsWith('Arrow'));
  return !controlIsUsed && key === ' ' && target.matches(TAKES_SPACE);
}

const nameOf = ({ key }: KeyboardEvent): string => (key.length === 1 ? key.toLowerCase() : key);

export function handleKey(bindings: KeyBindings, event: KeyboardEvent): void {
  const action = bindings[nameOf(event)];
  const modified = event.ctrlKey || event.metaKey || event.altKey;
  if (!action || modified || event.defaultPrevented || belongsToControl(event)) return;
  event.preventDefault();
  // A deck of slides round the player would turn its page too.
  event.stopPropagation();
  action(event);
}

/** Keys that act wherever the focus is, unless a dialog covers the page. */
export function useKeys(bindings: KeyBindings): void {
  const onKey = useEffectEvent((event: KeyboardEvent) => {
    if (bindings[nameOf(event)] && !document.querySelector('dialog:modal')) handleKey(bindings, event);
  });
  // A passive effect can run after the first paint, and a key pressed in between would be lost.
  useLayoutEffect(() => {
    const listening = new AbortController();
    const { signal } = listening;
    for (const type of ['pointerdown', 'change', 'keydown'])
      addEventListener(type, (event) => noteUse(event), { capture: true, signal });
    addEventListener('keydown', (event) => onKey(event), { signal });
    return () => listening.abort();
  }, []);
}
