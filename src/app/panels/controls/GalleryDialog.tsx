import { type ReactNode, useState } from 'react';
import type { Example } from '../../../core/problems/gallery/example.ts';
import { GALLERY } from '../../../core/problems/gallery/index.ts';
import { counted } from '../../../viewer/wording.ts';
import { Dialog } from '../../ui/Dialog.tsx';
import { TextInput } from '../../ui/fields.tsx';
import styles from './controls.module.css';

const plain = (text: string): string => text.normalize('NFKD').replace(/\p{M}/gu, '').toLowerCase();

/** Every word must stand in the example's title, note or group, or name its method. */
export function GalleryDialog({ onPick, onClose }: { onPick(example: Example): void; onClose(): void }): ReactNode {
  const [query, setQuery] = useState('');
  const words = plain(query).split(/\s+/);
  const groups = GALLERY.map(({ title, examples }) => ({
    title,
    examples: examples.filter((example) => {
      const text = plain(
        [title, example.id, example.title, example.note, ...Object.values(example.options ?? {})].join(' '),
      );
      return words.every((word) => text.includes(word));
    }),
  })).filter(({ examples }) => examples.length > 0);
  const count = groups.flatMap(({ examples }) => examples).length;
  return (
    <Dialog title="Gallery" onClose={onClose}>
      <TextInput
        label="Search by name, method or behaviour, such as “stall”"
        value={query}
        ref={focusLater}
        onChange={setQuery}
      />
      <p className="hint" role="status">
        {counted(count, 'problem')}
      </p>
      <div className={styles.gallery}>
        {groups.map(({ title, examples }) => (
          <section key={title}>
            <h3 className="card-title">{title}</h3>
            {examples.map((example) => (
              <button key={example.id} type="button" onClick={() => onPick(example)}>
                {example.title} <span className="hint">{example.note}</span>
              </button>
            ))}
          </section>
        ))}
      </div>
    </Dialog>
  );
}

/** After the dialog has opened, which moves the focus itself. */
function focusLater(input: HTMLInputElement | null): void {
  queueMicrotask(() => input?.focus());
}
