import type { ReactNode } from 'react';
import { type ChangeInside, changedIn, type Excerpt } from '../../core/analysis/inside/change.ts';
import { abs, type Complex } from '../../core/numeric/complex.ts';
import { withoutNoise } from '../../core/numeric/noise.ts';
import styles from './inside.module.css';
import { Aside, Hint, Reading } from './parts/Aside.tsx';
import { SmallMatrix } from './parts/SmallMatrix.tsx';
import { SmallSteps } from './parts/SmallSteps.tsx';

const EFFECTS: Record<ChangeInside['effect'], string> = {
  start: 'This is what the run starts from. Step forward, and this card shows why each operation works.',
  prepares:
    'The set-up checks the problem, and puts it into the form that the method needs. If that changes the eigenvalues, the results undo it.',
  similar:
    'One unitary matrix acts on the columns, and its inverse on the rows. The entries change, and the eigenvalues do not.',
  equivalent:
    'The same unitary matrices act on $A$ and on $B$. The entries change, and the eigenvalues of the pencil do not.',
  drops: 'Something negligible is set to zero, so the matrix hardly changes.',
  rewrites: 'The matrix is only written in another way. Its factors change, and their product does not.',
};

const span = (noun: string, first: number, count: number): string =>
  count > 1 ? `${noun}s ${first + 1}–${first + count}` : `${noun} ${first + 1}`;

function placeOf({ of, name, firstRow, firstColumn, after }: Excerpt): string {
  const subject = name ? `$${name}$` : of === 'product' ? 'The matrix' : 'A factor';
  return `${subject}, ${span('row', firstRow, after.length)}, ${span('column', firstColumn, after[0].length)}`;
}

/** Multiplying out leaves rounding errors where the matrix has zeros. */
function cleaned(rows: Complex[][]): Complex[][] {
  const size = Math.max(...rows.flat().map(abs));
  return rows.map((row) => row.map((value) => withoutNoise(value, 0, 1e-15 * size)));
}

/** For a step that has no picture of its own: what it does to the matrix, and the entries near it. */
export function ChangePicture({ inside }: { inside: ChangeInside }): ReactNode {
  const { effect, size, excerpts, gone, made } = inside;
  const changed = excerpts.map(changedIn);
  const differs = changed.flat(2).includes(true);
  const captions = differs
    ? [`${EFFECTS[effect]} The marked entries are new.`, 'These were the same entries just before the step.']
    : [EFFECTS[effect]];
  return (
    <SmallSteps captions={captions} invitation="See them before">
      {(step) => {
        const tables = excerpts.map((excerpt, k) => {
          const rows = excerpt[step === 0 ? 'after' : 'before'];
          return (
            <SmallMatrix
              key={placeOf(excerpt)}
              label={placeOf(excerpt)}
              rows={excerpt.of === 'product' ? cleaned(rows) : rows}
              mark={(i, j) => (changed[k][i][j] ? 'accent' : undefined)}
            />
          );
        });
        return (
          <div className={styles.abreast}>
            {tables.length > 1 && <Aside>{tables[0]}</Aside>}
            <Aside>
              {tables.at(-1)}
              <Reading name="Order of the matrix">{size}</Reading>
              {gone > 0 && <Reading name="Rotations used up">{gone}</Reading>}
              {made > 0 && <Reading name="New rotations">{made}</Reading>}
              {tables.length > 0 && !differs && effect !== 'start' && <Hint>These entries are as they were.</Hint>}
            </Aside>
          </div>
        );
      }}
    </SmallSteps>
  );
}
