import { memo, type ReactNode, useDeferredValue, useMemo, useState } from 'react';
import { formatReal } from '../../../core/numeric/format.ts';
import { toRows } from '../../../core/numeric/matrix.ts';
import { type Board, driftOf, productOf } from '../../../core/sandbox/board.ts';
import { PUZZLES, type PuzzleId } from '../../../core/sandbox/puzzles.ts';
import { figureOf } from '../../../diagram/export/figure.ts';
import { layout } from '../../../diagram/layout.ts';
import { MARKS, type Marks } from '../../../formats/marks.ts';
import { capitalized } from '../../../viewer/wording.ts';
import { figureJobs } from '../../panels/export/figure-jobs.ts';
import { Downloads } from '../../panels/export/jobs.tsx';
import { viewOf } from '../../panels/workbench/board-view.ts';
import { WholeDiagram } from '../../panels/workbench/WholeDiagram.tsx';
import { Workbench } from '../../panels/workbench/Workbench.tsx';
import { isEmbedded } from '../../ui/embedding.ts';
import { useEmbeddable } from '../../ui/exportable.ts';
import type { PageProps } from '../../ui/navigation.ts';
import { Builder } from './Builder.tsx';
import { PuzzleCard } from './PuzzleCard.tsx';
import { PuzzleMaker } from './PuzzleMaker.tsx';
import { SweepCard } from './SweepCard.tsx';
import styles from './sandbox.module.css';
import { useSandbox } from './use-sandbox.ts';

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
  const toggleMaking = (): void => {
    const { board, selection } = position;
    go({ board, selection, draft: draft ? undefined : { title: '', task: '', start: board, steps: [] } });
    // On a phone the form is far above this button.
    scrollTo(0, 0);
  };
  const { puzzle, draft, work } = position;
  useEmbeddable({
    subject: puzzle ? 'this puzzle' : 'this product',
    height: 520,
    start: puzzle && (() => ({ board: typeof puzzle === 'string' ? PUZZLES[puzzle].start() : puzzle.start, puzzle })),
  });
  if (isEmbedded) {
    return (
      <main className={styles.embedded}>
        {puzzle && <PuzzleCard given={puzzle} sandbox={sandbox} />}
        <Workbench sandbox={sandbox} marks={marks} keys="page" />
        {work && !puzzle && !draft && <SweepCard sandbox={sandbox} />}
      </main>
    );
  }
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
          <button type="button" aria-pressed={position.draft !== undefined} onClick={toggleMaking}>
            Make your own…
          </button>
        </section>
        <Builder sandbox={sandbox} />
        <section>
          <h2 className="card-title">Diagram</h2>
          <div className="segmented">
            {MARKS.map((one) => (
              <button key={one} type="button" aria-pressed={one === marks} onClick={() => setMarks(one)}>
                {capitalized(one)}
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
        {puzzle && <PuzzleCard given={puzzle} sandbox={sandbox} />}
        {draft && <PuzzleMaker draft={draft} sandbox={sandbox} />}
        <Workbench sandbox={sandbox} marks={marks} keys="page" />
        {!puzzle && !draft && <SweepCard sandbox={sandbox} />}
        <Product board={multiplied} />
      </div>
    </main>
  );
}
