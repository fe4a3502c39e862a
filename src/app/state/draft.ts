import { useChase } from './store.ts';

const KEY = 'eigenchase-draft';

/** A browser may refuse storage, or have no room. The page then does without. */
export function withStorage<T>(use: () => T): T | undefined {
  try {
    return use();
  } catch {
    return undefined;
  }
}

/** Text that has not run is not in the address, so it is kept for the tab, to survive a reload. */
export function keepDraft(): void {
  const text = withStorage(() => sessionStorage.getItem(KEY));
  if (text) useChase.setState({ text });
  let timer: ReturnType<typeof setTimeout> | undefined;
  const save = (): void => withStorage(() => sessionStorage.setItem(KEY, useChase.getState().text));
  useChase.subscribe((now, before) => {
    if (now.text === before.text) return;
    clearTimeout(timer);
    timer = setTimeout(save, 300);
  });
  addEventListener('pagehide', save);
}
