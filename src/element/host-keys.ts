const CONTROL = 'button, input, select';
const CONTROL_KEY = /^(Arrow|Home$|End$|Enter$| $)/;

/** Keeps the keys that the player or one of its controls has used from a slide deck. Escape gives the keyboard back. */
export function containKeys(root: ShadowRoot): void {
  // Some decks act when a key comes up.
  const used = new Set<string>();
  root.addEventListener('keydown', (event) => {
    const { key, code, target, defaultPrevented } = event as KeyboardEvent;
    const focused = target as HTMLElement;
    if (key === 'Escape') focused.blur();
    else if (!defaultPrevented && !(focused.matches(CONTROL) && CONTROL_KEY.test(key))) return void used.delete(code);
    used.add(code);
    event.stopPropagation();
  });
  for (const type of ['keypress', 'keyup'])
    root.addEventListener(type, (event) => used.has((event as KeyboardEvent).code) && event.stopPropagation());
}
