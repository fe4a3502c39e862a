import { type RefCallback, useCallback } from 'react';
import { useViewer } from '../hooks/viewer.tsx';

/** Only a large matrix needs gestures, so their code is fetched when one is shown. */
export function useGesture(name: keyof typeof import('./gestures.ts')): RefCallback<HTMLElement> {
  const viewer = useViewer();
  return useCallback(
    (element: HTMLElement) => {
      const attached = import('./gestures.ts').then((gestures) => gestures[name](element, viewer));
      return () => void attached.then((detach) => detach());
    },
    [name, viewer],
  );
}
