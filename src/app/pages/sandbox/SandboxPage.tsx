import { type ReactNode, useMemo, useState } from 'react';
import { formatReal } from '../../../core/numeric/format.ts';
import { toRows } from '../../../core/numeric/matrix.ts';
import { type Board, driftOf, productOf } from '../../../core/sandbox/board.ts';
import { PUZZLES, type PuzzleId } from '../../../core/sandbox/puzzles.ts';
import { layout } from '../../../diagram/layout.ts';
import { paint } from '../../../diagram/paint.ts';
import { windowFrom } from '../../../diagram/window.ts';
import { Diagram } from '../../../react/player/Diagram.tsx';
import { figureJobs } from '../../panels/export/figure-jobs.ts';
import { Downloads } from '../../panels/export/jobs.tsx';
import { Toggle } from '../../ui/fields.tsx';
import type { PageProps } from '../../ui/navigation.ts';
import { Builder } from './Builder.tsx';
import { sceneOf } from './board-view.ts';
import { PuzzleCard } from './PuzzleCard.tsx';
import styles from './sandbox.module.css';
import { useSandbox } from './use-sandbox.ts';
import { Workbench } from './Workbench.tsx';

function Product({ board }: { board: Board }): ReactNode {
  const { view, drift } = useMemo(() => {
    const expression = { type: 'matrix', rows: toRows(productOf(board)) } as const;
    const scene = layout({ expression, size: board.size }, { marks: 'numbers', window: windowFrom(0, board.size, 8) });
    return { view: { frame: { index: 0, title: 'The product, multiplied out' }, scene }, drift: driftOf(board) };
  }, [board]);
  return (
    <section className={`card ${styles.stack}`} aria-label="The product">
      <h2 className="card-title">Multiplied out</h2>
      <div className={styles.picture}>
        <Diagram view={view} duration={0} />
      </div>
      <p className="hint" data-testid="drift">
        Only a similarity changes these numbers. Allowing for those, they differ from where you started by{' '}
        {formatReal(drift, 2)}, relative to the norm.
      </p>
    </section>
  );
}

export function SandboxPage({ opened }: PageProps): ReactNode {
  const sandbox = useSandbox(opened);
  const { position, go } = sandbox;
  const [numbers, setNumbers] = useState(false);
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
          <Toggle label="Show the numbers" value={numbers} onChange={setNumbers} />
          <Downloads
            title="For a paper"
            jobs={figureJobs('diagram', 'A product of rotations', () => paint(sceneOf(position, numbers)))}
          />
        </section>
      </div>
      <div className={styles.stack}>
        {position.puzzle && <PuzzleCard id={position.puzzle} sandbox={sandbox} />}
        <Workbench sandbox={sandbox} numbers={numbers} />
        <Product board={position.board} />
      </div>
    </main>
  );
}
