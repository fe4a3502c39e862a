export type OnProgress = (share: number) => void;

const PROGRESS_INTERVAL_MS = 100;

/** Each report is a message and a render, so most are dropped. */
export function throttled(onProgress: OnProgress): OnProgress {
  let lastReport = performance.now();
  return (share) => {
    if (performance.now() - lastReport < PROGRESS_INTERVAL_MS) return;
    lastReport = performance.now();
    onProgress(share);
  };
}
