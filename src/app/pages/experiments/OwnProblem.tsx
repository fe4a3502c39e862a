import { type ReactNode, useId, useRef } from 'react';
import type { Problem } from '../../../core/problems/problem.ts';
import { KIND_NAMES } from '../../../experiments/presentation.ts';
import { FileInput } from '../../ui/fields.tsx';
import styles from './experiments.module.css';

/** A file, while there is one, stands in for the text. */
export interface Own {
  text: string;
  file?: File;
}

interface OwnProblemProps {
  kind: Problem['kind'];
  own: Own;
  onChange(own: Own): void;
}

export function OwnProblem({ kind, own: { text, file }, onChange }: OwnProblemProps): ReactNode {
  const id = useId();
  const picker = useRef<HTMLInputElement>(null);
  return (
    <div className="field">
      <label htmlFor={id}>Your own {KIND_NAMES[kind]} (optional)</label>
      <textarea
        id={id}
        rows={2}
        value={text}
        disabled={file !== undefined}
        spellCheck={false}
        placeholder="Paste it in any format that the Chase page reads, or drop a file here"
        onChange={(event) => onChange({ text: event.target.value })}
        onDrop={(event) => {
          const [dropped] = event.dataTransfer.files;
          if (!dropped) return;
          event.preventDefault();
          onChange({ text, file: dropped });
        }}
      />
      <div className={styles.row}>
        <button type="button" onClick={() => (file ? onChange({ text }) : picker.current?.click())}>
          {file ? 'Remove the file' : 'Choose a file…'}
        </button>
        {file?.name}
      </div>
      <FileInput ref={picker} hidden onFile={(chosen) => onChange({ text, file: chosen })} />
    </div>
  );
}
