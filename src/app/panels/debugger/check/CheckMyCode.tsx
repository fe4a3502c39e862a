import { type ReactNode, useId, useRef, useState } from 'react';
import type { CheckSettings } from '../../../../core/analysis/check/check-log.ts';
import { type Convention, NO_LOGS_OF_PAIRS } from '../../../../core/analysis/check/log.ts';
import { useViewer, useViewerState } from '../../../../react/hooks/viewer.tsx';
import { Alert } from '../../../ui/Alert.tsx';
import { Choice, FileInput, Form, TextField } from '../../../ui/fields.tsx';
import { RunButton } from '../../../ui/RunButton.tsx';
import styles from './check.module.css';
import { SideBySide } from './SideBySide.tsx';
import { useCheck } from './use-check.ts';
import { CONVENTION_NAMES, headlineOf, remarksOn } from './wording.ts';

const FORMAT = `shift,sweep,re,im
rotation,sweep,row,c_re,c_im,s_re,s_im
  or, after each sweep:
matrix,sweep,n,a11_re,a11_im,a12_re,…`;

const READINGS = [
  { value: 'detect', label: 'whichever fits' },
  ...Object.entries(CONVENTION_NAMES).map(([value, label]) => ({ value, label })),
];

function readTolerance(text: string): number | undefined {
  if (text.trim() === '') return undefined;
  if (!(Number(text) > 0 && Number(text) < 1)) throw new Error('Give a number between 0 and 1, such as 1e-8.');
  return Number(text);
}

export function CheckMyCode(): ReactNode {
  const id = useId();
  const form = useRef<HTMLFormElement>(null);
  const { seek } = useViewer();
  const spec = useViewerState((state) => state.shown?.spec);
  const pair = useViewerState((state) => state.shown?.run.pair);
  const [input, setInput] = useState<string | File>('');
  const [settings, setSettings] = useState<CheckSettings>({});
  const { report, error, busy, check, download, restore, cancel } = useCheck();
  const adjust = (change: CheckSettings, valid = true): void => {
    setSettings({ ...settings, ...change });
    if (report && valid) check(input, { ...settings, ...change });
  };
  const checkFile = (file: File): void => {
    setInput(file);
    if (form.current?.reportValidity()) check(file, settings);
  };
  const difference = report?.difference;
  if (pair) return <p className="hint">{NO_LOGS_OF_PAIRS}</p>;
  return (
    <Form ref={form} className={styles.check} onSubmit={() => input !== '' && check(input, settings)}>
      <div className="field">
        <label htmlFor={id}>Your log, in CSV or JSON Lines, or a trace</label>
        <textarea
          id={id}
          rows={6}
          wrap="off"
          spellCheck={false}
          placeholder={typeof input === 'string' ? FORMAT : `Using the file ${input.name}`}
          value={typeof input === 'string' ? input : ''}
          onChange={(event) => setInput(event.target.value)}
        />
        <div className={styles.actions}>
          <RunButton busy={busy} disabled={!busy && input === ''} onCancel={cancel}>
            Check
          </RunButton>
          <FileInput aria-label="Log file" onFile={checkFile} />
        </div>
      </div>
      <div>
        <p className="hint">
          We replay this problem and method with your shifts, and stop where the two chases differ by more than phases.
          Your chase must start from the same reduced matrix as ours. Rows and sweeps count from 1.
        </p>
        <div className={styles.actions}>
          <button type="button" onClick={() => download('start.csv', 'startingMatrix')}>
            Download our starting matrix
          </button>
          <button type="button" onClick={() => download('log.csv', 'sampleLog')}>
            Download a sample log
          </button>
        </div>
        <div className={styles.settings}>
          <Choice
            label="Your c and s give"
            value={settings.convention ?? 'detect'}
            choices={READINGS}
            onChange={(value) =>
              adjust(
                { convention: value === 'detect' ? undefined : (value as Convention) },
                form.current?.checkValidity(),
              )
            }
          />
          <TextField
            label="Tolerance"
            value={settings.tolerance?.toExponential() ?? ''}
            placeholder="follows the conditioning"
            onCommit={(text) => adjust({ tolerance: readTolerance(text) })}
          />
        </div>
      </div>
      <div className={styles.result}>
        <Alert>{error}</Alert>
        <div role="status" data-testid="check-verdict">
          {busy && <p className="muted">Working…</p>}
          {report && report.spec !== spec && (
            <p className="muted">The run has changed. Check again to compare with it.</p>
          )}
          {report && report.spec === spec && (
            <>
              <p>
                <strong className={difference ? 'bad' : 'good'}>{headlineOf(report)}</strong>{' '}
                {difference && (
                  <button type="button" onClick={() => seek(difference.frame)}>
                    Go there
                  </button>
                )}
              </p>
              <p>{remarksOn(report).join(' ')}</p>
            </>
          )}
        </div>
        {restore && (
          <p className="muted">
            The run on this page follows your log.{' '}
            <button type="button" onClick={restore}>
              Go back to our run
            </button>
          </p>
        )}
        {report && report.spec === spec && report.pairs.length > 0 && <SideBySide pairs={report.pairs} />}
      </div>
    </Form>
  );
}
