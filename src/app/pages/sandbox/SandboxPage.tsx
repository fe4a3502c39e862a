import { memo, type ReactNode, useDeferredValue, useMemo, useState } from 'react';
import { formatReal } from '../../../core/numeric/format.ts';
import { toRows } from '../../../core/numeric/matrix.ts';
import { type Board, driftOf, productOf } from '../../../core/sandbox/board.ts';
import { PUZZLES, type PuzzleId } from '../../../core/sandbox/puzzles.ts';
import { figureOf } from '../../../diagram/export/figure.ts';
import { layout } from '../../../diagram/layout.ts';
import { MARKS, type Marks } from '../../../formats/marks.ts';
import { figureJobs } from '../../panels/export/figure-jobs.ts';
import { Downloads } from '../../panels/export/jobs.tsx';
import type { PageProps } from '../../ui/navigation.ts';
import { Builder } from './Builder.tsx';
import { viewOf } from './board-view.ts';
import { PuzzleCard } from './PuzzleCard.tsx';
import styles from './sandbox.module.css';
import { useSandbox } from './use-sandbox.ts';
import { WholeDiagram } from './WholeDiagram.tsx';
import { Workbench } from './Workbench.tsx';

const Product = memo(function Product({ board }: { board: Board }): ReactNode {
  const { view, drift } = useMemo(() => {
    const expression = { type: 'matrix', rows: toRows(productOf(board)) } as const;
    const scene = layout({ expression, size: board.size }, { marks: 'numbers' });
    return { view: { frame: { index: 0, title: 'The product, multiplied out' }, scene }, drift: driftOf(board) };
  }, [board]);
  return (
    <section className={`card ${styles.stack}`} aria-label="The product">
      <h2 className="card-title">Multiplied out</h2>
      <WholeDiagram view={view} duration={0} role="group" aria-label="The entries of the product" tabIndex={0} />
      <p className="hint" data-testid="drift">
        Only a similarity changes these numbers. Allowing for those, they differ from where you started by{' '}
        {formatReal(drift, 2)}, relative to the norm.
      </p>
    </section>
  );
});

export function SandboxPage({ opened }: PageProps): ReactNode {
  const sandbox = useSandbox(opened);
  const { position, history, place, go } = sandbox;
  // A large product takes a while to draw, and must not hold up the move.
  const multiplied = useDeferredValue(position.board);
  const [marks, setMarks] = useState<Marks>('symbols');
  return (
    <main className={styles.page}>
      <div className={styles.tools}>
        <section>
          <h2 className="card-title">Puzzles</h2>
          {Object.entries(PUZZLES).map(([id, { title, start }]) => (
            <button
              key={id}
              type="button"
              aria-pressed={position.puzzle === id}
              onClick={() => go({ board: start(), puzzle: id as PuzzleId })}
            >
              {title}
            </button>
          ))}
        </section>
        <Builder sandbox={sandbox} />
        <section>
          <h2 className="card-title">Diagram</h2>
          <div className="segmented">
            {MARKS.map((one) => (
              <button key={one} type="button" aria-pressed={one === marks} onClick={() => setMarks(one)}>
                {one[0].toUpperCase() + one.slice(1)}
              </button>
            ))}
          </div>
          <Downloads
            title="For a paper"
            jobs={figureJobs('diagram', 'A product of rotations', () => figureOf([viewOf(history, place, marks)]))}
          />
        </section>
      </div>
      <div className={styles.stack}>
        {position.puzzle && <PuzzleCard id={position.puzzle} sandbox={sandbox} />}
        <Workbench sandbox={sandbox} marks={marks} />
        <Product board={multiplied} />
      </div>
    </main>
  );
}
