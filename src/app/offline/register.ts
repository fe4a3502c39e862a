import type { Viewer } from '../../viewer/viewer.ts';

const DELAY_MS = 1000;

/** Waits for the first diagram, so that fetching the rest of the site does not hold it up. */
export function keepForOffline(viewer: Viewer): void {
  if (import.meta.env.DEV || !('serviceWorker' in navigator)) return;
  const stop = viewer.subscribe(({ view }) => {
    if (!view) return;
    stop();
    // Where the browser refuses, the page still works online.
    setTimeout(() => navigator.serviceWorker.register('service-worker.js').catch(() => undefined), DELAY_MS);
  });
}
