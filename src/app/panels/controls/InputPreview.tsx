import type { ReactNode } from 'react';
import type { Preview } from '../../../viewer/worker/types.ts';
import { Choice } from '../../ui/fields.tsx';
import styles from './controls.module.css';

function Sample({ cells }: { cells: string[][] }): ReactNode {
  const widths = cells[0].map((_, j) => Math.max(...cells.map((row) => row[j]?.length ?? 0)));
  return (
    <pre className={styles.sample}>
      {cells.map((row) => row.map((cell, j) => cell.padStart(widths[j] ?? 0)).join('  ')).join('\n')}
    </pre>
  );
}

interface InputPreviewProps {
  preview: Preview;
  /** What the page says already of the choice of method. */
  reasonShown?: string;
  onChoose(name: string, value: string): void;
  onShow?(place: { line: number; column: number }): void;
}

/** How the input was read, with a menu for everything that could be read another way. */
export function InputPreview({ preview, reasonShown, onChoose, onShow }: InputPreviewProps): ReactNode {
  const place = 'error' in preview && preview.place;
  return (
    <>
      {'error' in preview ? (
        <p className="hint bad">
          {preview.error}{' '}
          {place && onShow && (
            <button type="button" className="link" onClick={() => onShow(place)}>
              Show me
            </button>
          )}
        </p>
      ) : (
        <>
          <p className="hint">
            Read as a {preview.description}
            {preview.format && ` (${preview.format})`}. {preview.notes.join(' ')}{' '}
            {preview.caption && `${preview.caption}:`}
          </p>
          <Sample cells={preview.cells} />
          {!(reasonShown && preview.structure?.endsWith(reasonShown)) && <p className="hint">{preview.structure}</p>}
        </>
      )}
      {preview.ambiguities.map(({ name, label, value = '', options }) => (
        <Choice
          key={name}
          label={label}
          value={value}
          choices={value === '' ? [{ value, label: 'Choose…' }, ...options] : options}
          onChange={(chosen) => onChoose(name, chosen)}
        />
      ))}
    </>
  );
}
