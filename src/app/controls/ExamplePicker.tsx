import { type ReactNode, useId } from 'react';
import { findExample, GALLERY } from '../../core/problems/gallery/index.ts';
import { setSource } from '../state/runs.ts';
import { useChase } from '../state/store.ts';
import { TextField, wholeNumber } from './fields.tsx';

export function ExamplePicker(): ReactNode {
  const id = useId();
  const source = useChase((state) => state.wanted.source);
  const chosen = 'example' in source ? source : undefined;
  const example = chosen && findExample(chosen.example);
  return (
    <>
      <div className="field">
        <label htmlFor={id}>Example</label>
        <select
          id={id}
          value={example?.id ?? ''}
          onChange={({ target }) => setSource({ example: target.value }, findExample(target.value)?.options)}
        >
          {!example && <option value="">Your own</option>}
          {GALLERY.map(({ title, examples }) => (
            <optgroup key={title} label={title}>
              {examples.map((item) => (
                <option key={item.id} value={item.id}>
                  {item.title}
                </option>
              ))}
            </optgroup>
          ))}
        </select>
      </div>
      {chosen && example && (
        <>
          <p className="hint">{example.note}</p>
          <div className="field-row">
            {example.size !== undefined && (
              <TextField
                label="Size"
                value={String(chosen.size ?? example.size)}
                onCommit={(text) => setSource({ ...chosen, size: wholeNumber(text, 1) })}
              />
            )}
            {example.seeded && (
              <TextField
                label="Seed"
                value={String(chosen.seed ?? 1)}
                onCommit={(text) => setSource({ ...chosen, seed: wholeNumber(text, 0) })}
              />
            )}
          </div>
        </>
      )}
    </>
  );
}
