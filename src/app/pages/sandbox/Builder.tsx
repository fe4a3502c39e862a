import { type ReactNode, useState } from 'react';
import { formatReal } from '../../../core/numeric/format.ts';
import type { Board } from '../../../core/sandbox/board.ts';
import {
  angleOf,
  boardOfPieces,
  type Piece,
  withAngle,
  withFactor,
  withPiece,
} from '../../../core/sandbox/building.ts';
import type { Side } from '../../../core/sandbox/moves.ts';
import { rowPair } from '../../../core/trace/phrases.ts';
import { readAngle } from '../../panels/controls/readers.ts';
import type { Sandbox } from '../../panels/workbench/history.ts';
import { Choice, TextField } from '../../ui/fields.tsx';
import styles from './sandbox.module.css';

const PIECES = {
  descending: 'A descending chain',
  ascending: 'An ascending chain',
  triangle: 'A triangle',
  phases: 'A diagonal of phases',
};
const SIZES = [2, 3, 4, 5, 6, 7, 8, 10, 12];

export function Builder({ sandbox: { position, go } }: { sandbox: Sandbox }): ReactNode {
  const { board, selection, draft } = position;
  // No move leads to a product that is built, so a puzzle in the making starts from it.
  const build = (next: Board, kept?: typeof selection): void =>
    go({ board: next, selection: kept, draft: draft && { ...draft, start: next, steps: [] } });
  const [picked, setPicked] = useState('0');
  const [order, setOrder] = useState('5');
  const pieces = [
    ...Array.from({ length: board.size - 1 }, (_, row) => ({
      value: String(row),
      label: `A rotation on ${rowPair(row)}`,
    })),
    ...Object.entries(PIECES).map(([value, label]) => ({ value, label })),
  ];
  const current = pieces.some(({ value }) => value === picked) ? picked : pieces[0].value;
  const add = (side: Side): void =>
    build(withPiece(board, current in PIECES ? (current as Piece) : { rotation: Number(current) }, side));
  const chosen = board.factors.find(
    ({ id }) => id === (selection?.kind === 'rotation' ? selection.id : selection?.kind === 'entry' && selection.block),
  );
  const edit = (next: Board): void => build(next, selection);
  return (
    <section>
      <h2 className="card-title">Build</h2>
      <div className={styles.pair}>
        <Choice
          label="Order"
          value={order}
          choices={SIZES.map((size) => ({ value: String(size), label: String(size) }))}
          onChange={setOrder}
        />
        <button type="button" onClick={() => build(boardOfPieces(Number(order), []))}>
          Start afresh
        </button>
      </div>
      <Choice label="Add" value={current} choices={pieces} onChange={setPicked} />
      <div className={styles.pair}>
        <button type="button" onClick={() => add('left')}>
          On the left
        </button>
        <button type="button" onClick={() => add('right')}>
          On the right
        </button>
      </div>
      {chosen?.type === 'rotation' && (
        <TextField
          label="Angle of this rotation, in radians from −π to π"
          value={formatReal(angleOf(chosen), 6)}
          onCommit={(text) => edit(withFactor(board, chosen.id, withAngle(chosen, readAngle(text))))}
        />
      )}
      {chosen && chosen.type !== 'rotation' && (
        <TextField
          label="Name of this block"
          value={chosen.name ?? ''}
          onCommit={(name) => edit(withFactor(board, chosen.id, { ...chosen, name: name.slice(0, 40) || undefined }))}
        />
      )}
      {chosen && (
        <button type="button" onClick={() => build(withFactor(board, chosen.id))}>
          Remove this {chosen.type === 'rotation' ? 'rotation' : 'block'}
        </button>
      )}
    </section>
  );
}
