/** A quick run shows no bar. */
const DELAY_MS = 500;
const INTERVAL_MS = 100;
const WIDTH = 30;

export interface ProgressBar {
  update(share: number): void;
  clear(): void;
}

/** Draws only on a terminal, so that pipes and logs stay clean. */
export function progressBar(
  stream: Pick<NodeJS.WriteStream, 'isTTY' | 'write'> = process.stderr,
  now: () => number = Date.now,
): ProgressBar {
  let due = now() + DELAY_MS;
  let drawn = false;
  return {
    update(share) {
      if (!stream.isTTY || now() < due) return;
      due = now() + INTERVAL_MS;
      drawn = true;
      const filled = Math.round(WIDTH * share);
      stream.write(`\r[${'#'.repeat(filled).padEnd(WIDTH, '-')}] ${String(Math.floor(100 * share)).padStart(3)}%`);
    },
    clear() {
      if (drawn) stream.write('\r\x1b[K');
      drawn = false;
    },
  };
}

export function withProgressBar<T>(work: (onProgress: (share: number) => void) => T): T {
  const bar = progressBar();
  try {
    return work(bar.update);
  } finally {
    bar.clear();
  }
}
