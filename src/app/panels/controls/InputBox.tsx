import { type ReactNode, useEffect, useEffectEvent, useId, useMemo, useRef, useState } from 'react';
import type { OwnSource, Source } from '../../../formats/run-spec.ts';
import { type Task, useTask } from '../../../react/hooks/use-task.ts';
import { useBackend } from '../../../react/hooks/viewer.tsx';
import { isBulky } from '../../../viewer/backend.ts';
import type { Preview } from '../../../viewer/worker/types.ts';
import { Alert } from '../../ui/Alert.tsx';
import { FileInput } from '../../ui/fields.tsx';
import { EditButton } from '../editors/EditButton.tsx';
import styles from './controls.module.css';
import { InputPreview } from './InputPreview.tsx';
import { changeInput, inputOf, keyOf, namesOf, type OnSource, openFiles, sourceOf, useInput } from './input.ts';

const TYPING_PAUSE_MS = 250;
/** Up to this order a problem runs as soon as it reads correctly. */
const MAX_INSTANT_ORDER = 100;

/** Reads the input in a pause of typing. The last preview stays until the next is ready. */
function usePreview(
  source: OwnSource | undefined,
  onRead: (source: OwnSource, preview: Preview) => void,
): Preview | undefined {
  const [paused, setPaused] = useState<OwnSource>();
  const [last, setLast] = useState<Preview>();
  useEffect(() => {
    const timer = setTimeout(() => setPaused(source), TYPING_PAUSE_MS);
    return () => clearTimeout(timer);
  }, [source]);
  const settled = paused === source ? source : undefined;
  const task = useMemo((): Task<Preview> | undefined => settled && ((api) => api.preview.preview(settled)), [settled]);
  const { value, error } = useTask(task, settled && isBulky(settled));
  const tell = useEffectEvent(onRead);
  useEffect(() => {
    const preview = error === undefined ? value : { error, ambiguities: [] };
    if (!preview || !settled) return;
    setLast(preview);
    tell(settled, preview);
  }, [settled, value, error]);
  return source && last;
}

function showPlace(box: HTMLTextAreaElement, { line, column }: { line: number; column: number }): void {
  const offset = box.value.split('\n', line - 1).reduce((sum, text) => sum + text.length + 1, column - 1);
  box.focus();
  box.setSelectionRange(offset, offset + 1);
}

interface InputBoxProps {
  name: string;
  wanted: Source;
  reasonShown?: string;
  onChange: OnSource;
}

export function InputBox({ name, wanted, reasonShown, onChange }: InputBoxProps): ReactNode {
  const id = useId();
  const backend = useBackend();
  const box = useRef<HTMLTextAreaElement>(null);
  const picker = useRef<HTMLInputElement>(null);
  const { text, file, choices, fresh, fileError } = useInput(name);
  const source = useMemo(() => sourceOf({ text, file, choices }), [text, file, choices]);
  const running = useMemo(() => source && keyOf(source) === keyOf(wanted), [source, wanted]);
  const preview = usePreview(source, (read, found) => {
    if (!fresh) return;
    changeInput(name, { fresh: false });
    if ('order' in found && found.order <= MAX_INSTANT_ORDER) onChange(read, {});
  });
  const applyEdit = (edited: OwnSource): void => {
    changeInput(name, inputOf(edited));
    onChange(edited, { edited: true });
  };
  return (
    <div className="field">
      <label htmlFor={id}>Or paste your own</label>
      <textarea
        id={id}
        ref={box}
        rows={4}
        wrap="off"
        spellCheck={false}
        placeholder={
          file ? namesOf(file) : '[2 1i 0; 1 3 1; 4 1 5]\nx^3 - 2x + 1\nmin(i, j), n = 8\nor drop one or two files'
        }
        value={text}
        aria-invalid={preview !== undefined && 'error' in preview}
        onChange={(event) =>
          changeInput(name, { text: event.target.value, file: undefined, choices: undefined, fresh: true })
        }
        onKeyDown={(event) => event.key === 'Escape' && event.currentTarget.blur()}
      />
      <div className={styles.actions}>
        <button type="button" onClick={() => picker.current?.click()}>
          Open file…
        </button>
        <EditButton source={wanted} onApply={applyEdit} />
        <FileInput
          ref={picker}
          hidden
          multiple
          data-testid="file"
          onFile={(...chosen) => openFiles(backend, name, chosen)}
        />
      </div>
      <Alert className="hint">{fileError}</Alert>
      <div className={styles.preview} data-testid="preview" aria-live="polite">
        {preview && (
          <InputPreview
            preview={preview}
            reasonShown={reasonShown}
            onChoose={(question, answer) =>
              changeInput(name, { choices: { ...choices, [question]: answer }, fresh: true })
            }
            onShow={file ? undefined : (place) => box.current && showPlace(box.current, place)}
          />
        )}
        {source && preview && 'cells' in preview && !running && (
          <button type="button" onClick={() => onChange(source, {})}>
            Run it
          </button>
        )}
      </div>
    </div>
  );
}
