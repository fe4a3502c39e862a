import { type ReactNode, useEffect, useRef, useState } from 'react';
import { messageOf } from '../../../viewer/wording.ts';
import { Alert } from '../../ui/Alert.tsx';
import { download } from './download.ts';
import styles from './export.module.css';

export interface Job {
  /** On the button. */
  label: string;
  file: string;
  make(signal: AbortSignal): string | Blob | Promise<string | Blob>;
}

/** A row of buttons, each of which makes a file and downloads it. */
export function Downloads({ title, jobs }: { title: string; jobs: Job[] }): ReactNode {
  const [busy, setBusy] = useState<string>();
  const [error, setError] = useState<string>();
  const running = useRef<AbortController>(undefined);
  useEffect(() => () => running.current?.abort(), []);
  const start = async ({ label, file, make }: Job): Promise<void> => {
    running.current = new AbortController();
    const { signal } = running.current;
    setBusy(label);
    setError(undefined);
    try {
      download(file, await make(signal));
    } catch (thrown) {
      if (!signal.aborted) setError(messageOf(thrown));
    }
    setBusy(undefined);
  };
  return (
    <div className={styles.downloads}>
      <span>{title}</span>
      <div className={styles.buttons}>
        {jobs.map((job) => (
          <button
            key={job.label}
            type="button"
            aria-label={`${title}: ${job.label}`}
            disabled={busy !== undefined && busy !== job.label}
            onClick={() => (busy ? running.current?.abort() : start(job))}
          >
            {busy === job.label ? 'Cancel…' : job.label}
          </button>
        ))}
      </div>
      <Alert className="hint">{error}</Alert>
    </div>
  );
}
