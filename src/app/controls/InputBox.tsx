import { type ReactNode, useEffect, useId, useRef, useState } from 'react';
import { EditButton } from '../editors/EditButton.tsx';
import { setSource } from '../state/runs.ts';
import { messageOf, useChase } from '../state/store.ts';
import { Stopped, spawnWorker } from '../worker/spawn.ts';
import type { Preview } from '../worker/types.ts';

const TYPING_PAUSE_MS = 250;
/** Up to this order a problem runs as soon as it reads correctly. */
const MAX_INSTANT_ORDER = 100;

function usePreview(text: string, onReadable: (order: number) => void): Preview | undefined {
  const [preview, setPreview] = useState<Preview>();
  const latest = useRef(onReadable);
  latest.current = onReadable;
  useEffect(() => {
    if (text.trim() === '') {
      setPreview(undefined);
      return undefined;
    }
    let stop: (() => void) | undefined;
    const timer = setTimeout(async () => {
      const worker = spawnWorker();
      stop = worker.stop;
      try {
        const read = await worker.call<Preview>((api) => api.preview(text));
        setPreview(read);
        if ('order' in read) latest.current(read.order);
      } catch (error) {
        if (!(error instanceof Stopped)) setPreview({ error: messageOf(error) });
      }
      worker.stop();
    }, TYPING_PAUSE_MS);
    return () => {
      clearTimeout(timer);
      stop?.();
    };
  }, [text]);
  return preview;
}

function showPlace(box: HTMLTextAreaElement, { line, column }: { line: number; column: number }): void {
  const offset = box.value.split('\n', line - 1).reduce((sum, text) => sum + text.length + 1, column - 1);
  box.focus();
  box.setSelectionRange(offset, offset + 1);
}

function Sample({ cells }: { cells: string[][] }): ReactNode {
  const widths = cells[0].map((_, j) => Math.max(...cells.map((row) => row[j]?.length ?? 0)));
  return (
    <pre className="sample">
      {cells.map((row) => row.map((cell, j) => cell.padStart(widths[j])).join('  ')).join('\n')}
    </pre>
  );
}

export function InputBox(): ReactNode {
  const id = useId();
  const box = useRef<HTMLTextAreaElement>(null);
  const edited = useRef(false);
  const text = useChase((state) => state.text);
  const running = useChase(({ wanted: { source } }) => 'text' in source && source.text === text);
  const preview = usePreview(text, (order) => {
    if (edited.current && order <= MAX_INSTANT_ORDER) setSource({ text });
    edited.current = false;
  });
  const fault = preview && 'error' in preview ? preview : undefined;
  const place = fault?.place;
  return (
    <div className="field">
      <div className="field-heading">
        <label htmlFor={id}>Or paste your own</label>
        <EditButton />
      </div>
      <textarea
        id={id}
        ref={box}
        rows={4}
        wrap="off"
        spellCheck={false}
        placeholder={'MATLAB, NumPy or CSV:\n[2 1i 0; 1 3 1; 4 1 5]\nor a polynomial:\nx^3 - 2x + 1'}
        value={text}
        aria-invalid={fault !== undefined}
        onChange={(event) => {
          edited.current = true;
          useChase.setState({ text: event.target.value });
        }}
        onKeyDown={(event) => event.key === 'Escape' && event.currentTarget.blur()}
      />
      <div data-testid="preview" aria-live="polite">
        {fault && (
          <p className="hint bad">
            {fault.error}{' '}
            {place && (
              <button type="button" className="link" onClick={() => box.current && showPlace(box.current, place)}>
                Show me
              </button>
            )}
          </p>
        )}
        {preview && 'cells' in preview && (
          <>
            <p className="hint">
              Read as a {preview.description}. {preview.caption && `${preview.caption}:`}
            </p>
            <Sample cells={preview.cells} />
            {!running && (
              <button type="button" onClick={() => setSource({ text })}>
                Run it
              </button>
            )}
          </>
        )}
      </div>
    </div>
  );
}
