import type { ReactNode } from 'react';
import { joinBlock, splitBlock } from '../../../formats/drafts/cells.ts';
import {
  type Dimension,
  type Draft,
  type Fault,
  type Kind,
  LIMITS,
  resized,
  type Slot,
  slotsOf,
  visibleCells,
  withBlock,
  withSheet,
} from '../../../formats/drafts/draft.ts';
import { Choice, TextField, wholeNumber } from '../../ui/fields.tsx';
import { CellGrid } from './CellGrid.tsx';
import styles from './editors.module.css';

const MAX_GRID_SIZE = 8;

export const TABS: Record<Kind, { title: string; about: string; dimensions: Dimension[] }> = {
  matrix: { title: 'Matrix', about: 'The eigenvalues of a square matrix A.', dimensions: ['size'] },
  pencil: {
    title: 'Pencil',
    about: 'The λ for which A x = λ B x. If B is singular, some are infinite.',
    dimensions: ['size'],
  },
  'matrix-polynomial': {
    title: 'Matrix polynomial',
    about: 'The λ at which A0 + λ A1 + λ² A2 + ⋯ is singular.',
    dimensions: ['size', 'degree'],
  },
  'unitary-plus-low-rank': {
    title: 'Unitary + low rank',
    about: 'The eigenvalues of U + X Yᴴ, where U is unitary.',
    dimensions: ['size', 'rank'],
  },
};

const LABELS: Record<Dimension, string> = { size: 'Size', degree: 'Degree', rank: 'Rank' };

interface DraftProps {
  draft: Draft;
  fault: Fault | undefined;
  onChange(edit: () => Draft): void;
}

const fitsGrid = ({ height, width }: Slot): boolean => Math.max(height, width) <= MAX_GRID_SIZE;

function SlotEditor({ draft, slot, fault, onChange }: DraftProps & { slot: Slot }): ReactNode {
  const { id, name, note, height, width } = slot;
  const atFault = fault?.slot === id;
  return (
    <fieldset className={fitsGrid(slot) ? styles.slot : `${styles.slot} ${styles.text}`} data-slot={id}>
      <legend>
        <var>{name}</var>{' '}
        <span className="hint">
          {height} × {width}
          {note && `, ${note}`}
        </span>
      </legend>
      {fitsGrid(slot) ? (
        <CellGrid
          name={name}
          cells={visibleCells(draft, slot)}
          invalid={atFault ? fault.cell : undefined}
          onWrite={(block, place) => onChange(() => withBlock(draft, slot, block, place))}
        />
      ) : (
        <textarea
          aria-label={name}
          aria-invalid={atFault}
          rows={Math.min(height + 1, 12)}
          wrap="off"
          spellCheck={false}
          value={draft.sheets[id]?.text ?? joinBlock(visibleCells(draft, slot))}
          onChange={({ target: { value: text } }) =>
            onChange(() => withSheet(draft, id, { text, cells: splitBlock(text) }))
          }
        />
      )}
    </fieldset>
  );
}

export function DraftEditor(props: DraftProps): ReactNode {
  const { draft, onChange } = props;
  const { about, dimensions } = TABS[draft.kind];
  const slots = slotsOf(draft);
  const resize = (dimension: Dimension, text: string): void => {
    const value = wholeNumber(text, 1);
    if (value > LIMITS[dimension]) throw new Error(`At most ${LIMITS[dimension]} here. The input box takes more.`);
    onChange(() => resized(draft, { [dimension]: value }));
  };
  return (
    <>
      <p>{about}</p>
      <div className={styles.shape}>
        {dimensions.map((dimension) => (
          <TextField
            key={dimension}
            label={LABELS[dimension]}
            value={`${draft[dimension]}`}
            onCommit={(text) => resize(dimension, text)}
          />
        ))}
        {draft.kind === 'unitary-plus-low-rank' && (
          <Choice
            label="Form of U"
            value={draft.diagonal ? 'diagonal' : 'full'}
            choices={[
              { value: 'diagonal', label: 'Diagonal' },
              { value: 'full', label: 'Full' },
            ]}
            onChange={(form) => onChange(() => ({ ...draft, diagonal: form === 'diagonal' }))}
          />
        )}
      </div>
      <div className={styles.slots}>
        {slots.map((slot) => (
          <SlotEditor key={slot.id} slot={slot} {...props} />
        ))}
      </div>
      <p className="hint">
        Write entries like 2, -3/4, 1e-3 or 1+2i.{' '}
        {slots.every(fitsGrid)
          ? 'Arrow keys move between cells, and a pasted block fills them.'
          : 'Give a row to a line, with commas or spaces between entries.'}
      </p>
    </>
  );
}
