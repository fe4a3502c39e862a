import type { ReactNode } from 'react';
import { asRun, type Preview } from '../../../viewer/worker/types.ts';
import { useChase } from '../../state/store.ts';
import { Choice } from '../../ui/fields.tsx';

function Sample({ cells }: { cells: string[][] }): ReactNode {
  const widths = cells[0].map((_, j) => Math.max(...cells.map((row) => row[j]?.length ?? 0)));
  return (
    <pre className="sample">
      {cells.map((row) => row.map((cell, j) => cell.padStart(widths[j] ?? 0)).join('  ')).join('\n')}
    </pre>
  );
}

const choose = (name: string, value: string): void =>
  useChase.setState(({ choices }) => ({ choices: { ...choices, [name]: value }, fresh: true }));

/** How the input was read, with a menu for everything that could be read another way. */
export function InputPreview({
  preview,
  onShow,
}: {
  preview: Preview;
  onShow?(place: { line: number; column: number }): void;
}): ReactNode {
  const place = 'error' in preview && preview.place;
  const reasonShown = useChase(({ shown }) => shown && asRun(shown.run)?.result.reason);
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
          onChange={(chosen) => choose(name, chosen)}
        />
      ))}
    </>
  );
}
