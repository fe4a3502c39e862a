import type { ReactNode } from 'react';
import { findExample, GALLERY } from '../../../core/problems/gallery/index.ts';
import { resolveParameters } from '../../../core/problems/gallery/parameters.ts';
import type { RunSpec, Source } from '../../../formats/run-spec.ts';
import { useChase } from '../../state/store.ts';
import { Choice, TextField, wholeNumber } from '../../ui/fields.tsx';
import styles from './compare.module.css';

const EXAMPLES = GALLERY.flatMap(({ title: group, examples }) =>
  examples.map(({ id, title }) => ({ value: id, label: title, group })),
);

interface ProblemPickerProps {
  source: Source;
  /** The options are those to start from if the present runs do not take the problem. */
  onPick(spec: RunSpec): void;
}

export function ProblemPicker({ source, onPick }: ProblemPickerProps): ReactNode {
  const example = 'example' in source ? findExample(source.example) : undefined;
  const field = (label: string, name: 'size' | 'seed', usual: number, least: number): ReactNode =>
    example &&
    'example' in source && (
      <TextField
        label={label}
        value={String(source[name] ?? usual)}
        onCommit={(text) => {
          const changed = { ...source, [name]: wholeNumber(text, least) };
          // What this throws is shown under the field.
          resolveParameters(example, changed);
          onPick({ source: changed, options: example.options ?? {} });
        }}
      />
    );
  return (
    <div className={styles.problem}>
      <Choice
        label="Problem"
        value={example?.id ?? ''}
        choices={example ? EXAMPLES : [{ value: '', label: 'Your own' }, ...EXAMPLES]}
        onChange={(id) => onPick({ source: { example: id }, options: findExample(id)?.options ?? {} })}
      />
      {example?.size !== undefined && field('Size', 'size', example.size, 1)}
      {example?.seeded && field('Seed', 'seed', 1, 0)}
      <button type="button" onClick={() => onPick(useChase.getState().shown?.spec ?? useChase.getState().wanted)}>
        Take the problem from Chase
      </button>
    </div>
  );
}
