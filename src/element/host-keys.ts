const CONTROL = 'button, input, select';
const CONTROL_KEY = /^(Arrow|Home$|End$|Enter$| $)/;

/** Keeps the keys that the player or one of its controls has used from a slide deck. Escape gives the keyboard back. */
export function containKeys(root: ShadowRoot): void {
  /** Some decks act when a key comes up, so the press is remembered until then. */
  const presses = new Map<string, { press: KeyboardEvent; isOwn: boolean }>();

  function note(press: KeyboardEvent): void {
    const { key, code, target } = press;
    const isOwn = key === 'Escape' || ((target as Element).matches(CONTROL) && CONTROL_KEY.test(key));
    presses.set(code, { press, isOwn });
  }

  function contain(event: KeyboardEvent): void {
    const { press, isOwn } = presses.get(event.code) ?? {};
    if (isOwn || press?.defaultPrevented) event.stopPropagation();
    if (event.key !== 'Escape') return;
    (event.target as HTMLElement).blur();
    // A notebook hears keys only while one of its cells has the focus.
    root.host.parentElement?.closest<HTMLElement>('[tabindex]')?.focus({ preventScroll: true });
  }

  root.addEventListener('keydown', (event) => note(event as KeyboardEvent), { capture: true });
  for (const type of ['keydown', 'keypress', 'keyup'])
    root.addEventListener(type, (event) => contain(event as KeyboardEvent));
}
