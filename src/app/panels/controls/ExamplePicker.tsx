import { type ReactNode, useId, useState } from 'react';
import type { Example } from '../../../core/problems/gallery/example.ts';
import { findExample, GALLERY } from '../../../core/problems/gallery/index.ts';
import { defaultRank, resolveParameters } from '../../../core/problems/gallery/parameters.ts';
import type { Source } from '../../../formats/run-spec.ts';
import { Select, TextField, wholeNumber } from '../../ui/fields.tsx';
import styles from './controls.module.css';
import { GalleryDialog } from './GalleryDialog.tsx';
import type { OnSource } from './input.ts';

type Chosen = Extract<Source, { example: string }>;

const OWN = { value: '', label: 'Your own' };
const EXAMPLES = GALLERY.flatMap(({ title: group, examples }) =>
  examples.map(({ id, title }) => ({ value: id, label: title, group })),
);

const normText = (norm: number): string =>
  norm >= 1e4 || norm < 1e-3 ? norm.toExponential().replace('+', '') : String(norm);

interface ParameterFieldsProps {
  example: Example;
  chosen: Chosen;
  onChange: OnSource;
}

function ParameterFields({ example, chosen, onChange }: ParameterFieldsProps): ReactNode {
  const change = (changed: Partial<Chosen>): void => {
    const source = { ...chosen, ...changed };
    // What this throws is shown under the field.
    resolveParameters(example, source);
    onChange(source, { edited: true });
  };
  return (
    <div className={styles.row}>
      {example.size !== undefined && (
        <TextField
          label="Size"
          value={String(chosen.size ?? example.size)}
          onCommit={(text) => change({ size: wholeNumber(text, 1) })}
        />
      )}
      {example.seeded && (
        <TextField
          label="Seed"
          value={String(chosen.seed ?? 1)}
          onCommit={(text) => change({ seed: wholeNumber(text, 0) })}
        />
      )}
      {example.rank !== undefined && (
        <TextField
          label="Rank"
          value={String(chosen.rank ?? defaultRank(example, chosen.size))}
          onCommit={(text) => change({ rank: wholeNumber(text, 1) })}
        />
      )}
      {example.norm !== undefined && (
        <TextField
          label="Norm"
          value={normText(chosen.norm ?? example.norm)}
          onCommit={(text) => change({ norm: Number(text.replaceAll('−', '-')) })}
        />
      )}
    </div>
  );
}

export function ExamplePicker({ source, onChange }: { source: Source; onChange: OnSource }): ReactNode {
  const id = useId();
  const [browsing, setBrowsing] = useState(false);
  const pick = (example: string): void => onChange({ example }, { suggested: findExample(example)?.options });
  const chosen = 'example' in source ? source : undefined;
  const example = chosen && findExample(chosen.example);
  return (
    <>
      <div className="field">
        <div className={styles.heading}>
          <label htmlFor={id}>Example</label>
          <button type="button" onClick={() => setBrowsing(true)}>
            Search…
          </button>
        </div>
        {browsing && (
          <GalleryDialog
            onClose={() => setBrowsing(false)}
            onPick={(picked) => {
              setBrowsing(false);
              pick(picked.id);
            }}
          />
        )}
        <Select id={id} value={example?.id ?? ''} choices={example ? EXAMPLES : [OWN, ...EXAMPLES]} onChange={pick} />
      </div>
      {chosen && example && (
        <>
          <p className="hint">{example.note}</p>
          <ParameterFields key={example.id} example={example} chosen={chosen} onChange={onChange} />
        </>
      )}
    </>
  );
}
