import { useEffect, useState } from 'react';
import type { CheckSettings } from '../../../../core/analysis/check/check-log.ts';
import type { RunSpec } from '../../../../formats/run-spec.ts';
import { useTask } from '../../../../react/hooks/use-task.ts';
import { useViewer, useViewerState } from '../../../../react/hooks/viewer.tsx';
import { type Api, isLarge } from '../../../../viewer/backend.ts';
import type { LogReport } from '../../../../viewer/worker/logs.ts';
import { createKept } from '../../../ui/kept.ts';
import { download } from '../../export/download.ts';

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
const useOrigin = createKept<{ before?: RunSpec; after?: RunSpec }>({});

/** A longer log, in bytes, is checked in a worker that can be stopped. */
const MAX_LIGHT_LOG = 100_000;

interface Job {
  /** Gives what is to be done with its result, which a cancelled job never comes to. */
  work(api: Api): Promise<() => void>;
  heavy: boolean;
}

/** Does one job at a time. */
export function useCheck(): Checker {
  const viewer = useViewer();
  const shown = useViewerState((state) => state.shown);
  const [{ before, after }, setOrigin] = useOrigin();
  const [report, setReport] = useState<LogReport>();
  const [job, setJob] = useState<Job>();
  const { value: finish, error } = useTask(job?.work, job?.heavy);
  useEffect(() => finish?.(), [finish]);

  function perform(size: number, work: (api: Api, spec: RunSpec) => Promise<() => void>): void {
    if (shown)
      setJob({ work: (api) => work(api, shown.spec), heavy: size > MAX_LIGHT_LOG || isLarge(shown.run.order) });
  }

  async function follow(found: LogReport, ours: RunSpec): Promise<void> {
    const sameProblem = JSON.stringify(found.spec.source) === JSON.stringify(ours.source);
    setOrigin({ before: sameProblem ? ours : found.spec, after: found.spec });
    if ((await viewer.open(found.spec, { step: found.difference?.frame })) === 'shown') setReport(found);
  }

  const followsLog = after === shown?.spec && JSON.stringify(before?.options) !== JSON.stringify(after?.options);
  return {
    report,
    error,
    busy: job !== undefined && !finish && !error,
    check(input, settings) {
      setReport(undefined);
      perform(typeof input === 'string' ? input.length : input.size, async (api, spec) => {
        const ours = (after === spec && before) || spec;
        const found = await api.logs.checkChaseLog(ours, input, settings);
        return () => void follow(found, ours);
      });
    },
    download: (name, task) =>
      perform(0, async (api, spec) => {
        const text = await api.logs[task](spec);
        return () => download(name, new Blob([text], { type: 'text/csv' }));
      }),
    restore:
      before && followsLog
        ? () => {
            setReport(undefined);
            viewer.open(before);
          }
        : undefined,
    cancel: () => setJob(undefined),
  };
}
