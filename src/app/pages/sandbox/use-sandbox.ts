import { useEffect, useState } from 'react';
import * as v from 'valibot';
import { boardOfPieces } from '../../../core/sandbox/building.ts';
import type { LegalMove } from '../../../core/sandbox/moves.ts';
import type { Selection } from '../../../diagram/selection.ts';
import { SANDBOX_STATE, type SandboxState } from '../../../formats/sandbox-state.ts';
import { useChase } from '../../state/store.ts';
import { publishState } from '../../ui/navigation.ts';

export interface Position extends SandboxState {
  selection?: Selection;
  /** What led here. */
  move?: LegalMove['kind'];
}

export interface Sandbox {
  position: Position;
  /** Of `position` in the history. */
  place: number;
  history: Position[];
  go(next: Position): void;
  play(move: LegalMove): void;
  select(selection: Selection | undefined): void;
  /** −1 undoes, and 1 redoes. */
  travel(by: 1 | -1): void;
}

const MAX_HISTORY = 500;

export function useSandbox(opened: unknown): Sandbox {
  const [linked] = useState(() => v.safeParse(SANDBOX_STATE, opened));
  const [{ history, place }, setState] = useState((): Pick<Sandbox, 'history' | 'place'> => {
    const board = boardOfPieces(5, ['descending', 'triangle', { rotation: 0 }]);
    return {
      history: [linked.success ? linked.output : { board, selection: { kind: 'rotation', id: 'f5' } }],
      place: 0,
    };
  });
  const position = history[place];
  const { board, puzzle } = position;
  useEffect(() => publishState('sandbox', { board, puzzle }), [board, puzzle]);
  const [broken] = useState(opened !== undefined && !linked.success);
  useEffect(() => {
    if (broken) useChase.setState({ notice: 'The link does not hold a product. This is the default one instead.' });
  }, [broken]);

  const go = (next: Position): void => {
    const longer = [...history.slice(0, place + 1), next].slice(-MAX_HISTORY);
    setState({ history: longer, place: longer.length - 1 });
  };
  return {
    position,
    place,
    history,
    go,
    play(move) {
      const { board: next, moved } = move.play();
      go({
        board: next,
        puzzle,
        move: move.kind,
        selection: moved === undefined ? undefined : { kind: 'rotation', id: moved },
      });
    },
    select: (selection) => setState({ history: history.with(place, { ...position, selection }), place }),
    travel: (by) => setState({ history, place: Math.max(0, Math.min(history.length - 1, place + by)) }),
  };
}
