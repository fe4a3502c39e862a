import { useEffect, useRef, useState } from 'react';
import { create } from 'zustand';
import type { CheckSettings } from '../../../../core/analysis/check/check-log.ts';
import type { RunSpec } from '../../../../formats/run-spec.ts';
import type { Task } from '../../../../react/hooks/use-worker-task.ts';
import type { LogReport } from '../../../../viewer/worker/logs.ts';
import { Stopped, spawnWorker, type WorkerHandle } from '../../../../viewer/worker/spawn.ts';
import { startRun } from '../../../state/runs.ts';
import { messageOf, useChase } from '../../../state/store.ts';

interface Checker {
  report?: LogReport;
  error?: string;
  busy: boolean;
  check(input: string | Blob, settings: CheckSettings): void;
  download(name: string, task: 'sampleLog' | 'startingMatrix'): void;
  /** Shows the run as it was before the check. Absent unless the run shown follows a log. */
  restore?(): void;
  cancel(): void;
}

/** The run before and after a log's shifts were imposed. It outlives the tab, as that run does. */
const useOrigin = create<{ before?: RunSpec; after?: RunSpec }>(() => ({}));

function save(name: string, text: string): void {
  const link = document.createElement('a');
  link.href = URL.createObjectURL(new Blob([text], { type: 'text/csv' }));
  link.download = name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

/** Does one job at a time, each in a worker of its own. */
export function useCheck(): Checker {
  const [report, setReport] = useState<LogReport>();
  const [error, setError] = useState<string>();
  const [busy, setBusy] = useState(false);
  const worker = useRef<WorkerHandle>(undefined);
  const origin = useOrigin();
  const shownSpec = useChase((state) => state.shown?.spec);
  useEffect(() => () => worker.current?.stop(), []);

  async function perform<T>(task: Task<T>, finish: (value: T) => unknown): Promise<void> {
    worker.current?.stop();
    const own = spawnWorker();
    worker.current = own;
    setBusy(true);
    setError(undefined);
    try {
      await finish(await own.call(task));
    } catch (failure) {
      if (!(failure instanceof Stopped)) setError(messageOf(failure));
    } finally {
      own.stop();
      if (worker.current === own) setBusy(false);
    }
  }

  function currentSpec(): RunSpec {
    const { shown, wanted } = useChase.getState();
    return shown?.spec ?? wanted;
  }

  function check(input: string | Blob, settings: CheckSettings): void {
    const spec = currentSpec();
    const before = (origin.after === spec && origin.before) || spec;
    setReport(undefined);
    perform(
      (api) => api.checkChaseLog(before, input, settings),
      async (found) => {
        const sameProblem = JSON.stringify(found.spec.source) === JSON.stringify(before.source);
        useOrigin.setState({ before: sameProblem ? before : found.spec, after: found.spec });
        if ((await startRun(found.spec, { step: found.difference?.frame })) === 'shown') setReport(found);
      },
    );
  }

  const { before, after } = origin;
  const followsLog = after === shownSpec && JSON.stringify(before?.options) !== JSON.stringify(after?.options);
  return {
    report,
    error,
    busy,
    check,
    download: (name, task) =>
      perform(
        (api) => api[task](currentSpec()),
        (text) => save(name, text),
      ),
    restore:
      before && followsLog
        ? () => {
            setReport(undefined);
            startRun(before);
          }
        : undefined,
    cancel: () => worker.current?.stop(),
  };
}
