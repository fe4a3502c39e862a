import { type ReactNode, useEffect, useId, useMemo, useRef, useState } from 'react';
import type { OwnSource } from '../../../formats/run-spec.ts';
import { Stopped, spawnWorker } from '../../../viewer/worker/spawn.ts';
import type { Preview } from '../../../viewer/worker/types.ts';
import { openFile } from '../../state/files.ts';
import { setSource } from '../../state/runs.ts';
import { messageOf, useChase } from '../../state/store.ts';
import { EditButton } from '../editors/EditButton.tsx';
import { InputPreview } from './InputPreview.tsx';

const TYPING_PAUSE_MS = 250;
/** Up to this order a problem runs as soon as it reads correctly. */
const MAX_INSTANT_ORDER = 100;

function usePreview(source: OwnSource | undefined): Preview | undefined {
  const [preview, setPreview] = useState<Preview>();
  useEffect(() => {
    if (!source) return undefined;
    let stop: (() => void) | undefined;
    const timer = setTimeout(async () => {
      const worker = spawnWorker();
      stop = worker.stop;
      try {
        const read = await worker.call<Preview>((api) => api.preview(source));
        setPreview(read);
        if (useChase.getState().fresh && 'order' in read && read.order <= MAX_INSTANT_ORDER) setSource(source);
        useChase.setState({ fresh: false });
      } catch (error) {
        if (!(error instanceof Stopped)) setPreview({ error: messageOf(error), ambiguities: [] });
      }
      worker.stop();
    }, TYPING_PAUSE_MS);
    return () => {
      clearTimeout(timer);
      stop?.();
    };
  }, [source]);
  return source && preview;
}

function showPlace(box: HTMLTextAreaElement, { line, column }: { line: number; column: number }): void {
  const offset = box.value.split('\n', line - 1).reduce((sum, text) => sum + text.length + 1, column - 1);
  box.focus();
  box.setSelectionRange(offset, offset + 1);
}

const contentOf = (source: OwnSource): string => ('text' in source ? source.text : source.base64);

export function InputBox(): ReactNode {
  const id = useId();
  const box = useRef<HTMLTextAreaElement>(null);
  const picker = useRef<HTMLInputElement>(null);
  const text = useChase((state) => state.text);
  const file = useChase((state) => state.file);
  const choices = useChase((state) => state.choices);
  const source = useMemo((): OwnSource | undefined => {
    const content = text.trim() === '' ? file : { text };
    return content && { ...content, ...(choices && { choices }) };
  }, [text, file, choices]);
  const running = useChase(
    ({ wanted }) =>
      source &&
      !('example' in wanted.source) &&
      contentOf(wanted.source) === contentOf(source) &&
      wanted.source.choices === choices,
  );
  const preview = usePreview(source);
  return (
    <div className="field">
      <label htmlFor={id}>Or paste your own</label>
      <textarea
        id={id}
        ref={box}
        rows={4}
        wrap="off"
        spellCheck={false}
        placeholder={file ? file.file : '[2 1i 0; 1 3 1; 4 1 5]\nx^3 - 2x + 1\nmin(i, j), n = 8\nor drop a file'}
        value={text}
        aria-invalid={preview !== undefined && 'error' in preview}
        onChange={(event) =>
          useChase.setState({ text: event.target.value, file: undefined, choices: undefined, fresh: true })
        }
        onKeyDown={(event) => event.key === 'Escape' && event.currentTarget.blur()}
      />
      <div className="input-actions">
        <button type="button" onClick={() => picker.current?.click()}>
          Open file…
        </button>
        <EditButton />
        <input
          ref={picker}
          type="file"
          hidden
          data-testid="file"
          onChange={({ target }) => {
            if (target.files?.[0]) openFile(target.files[0]);
            target.value = '';
          }}
        />
      </div>
      <div className="input-preview" data-testid="preview" aria-live="polite">
        {preview && (
          <InputPreview
            preview={preview}
            onShow={file ? undefined : (place) => box.current && showPlace(box.current, place)}
          />
        )}
        {source && preview && 'cells' in preview && !running && (
          <button type="button" onClick={() => setSource(source)}>
            Run it
          </button>
        )}
      </div>
    </div>
  );
}
