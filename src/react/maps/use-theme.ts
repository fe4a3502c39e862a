import { useSyncExternalStore } from 'react';

const DARK = '(prefers-color-scheme: dark)';

function subscribe(onChange: () => void): () => void {
  const media = matchMedia(DARK);
  const observer = new MutationObserver(onChange);
  media.addEventListener('change', onChange);
  observer.observe(document.documentElement, { attributeFilter: ['data-theme'] });
  return () => {
    media.removeEventListener('change', onChange);
    observer.disconnect();
  };
}

const currentTheme = (): string =>
  document.documentElement.dataset.theme ?? (matchMedia(DARK).matches ? 'dark' : 'light');

/** A canvas does not follow the CSS variables by itself. */
export const useTheme = (): string => useSyncExternalStore(subscribe, currentTheme);
