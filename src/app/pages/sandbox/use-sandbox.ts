import { useEffect, useState } from 'react';
import * as v from 'valibot';
import { boardOfPieces } from '../../../core/sandbox/building.ts';
import type { LegalMove } from '../../../core/sandbox/moves.ts';
import type { Selection } from '../../../diagram/selection.ts';
import { SANDBOX_STATE, type SandboxState } from '../../../formats/sandbox-state.ts';
import { useViewer } from '../../../react/hooks/viewer.tsx';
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

type History = Pick<Sandbox, 'history' | 'place'>;

/** The history as the last visit to the page left it. */
let left: History | undefined;

function extended({ history, place }: History, next: Position): History {
  const longer = [...history.slice(0, place + 1), next].slice(-MAX_HISTORY);
  return { history: longer, place: longer.length - 1 };
}

/** A product that comes from elsewhere joins the history, so that Undo leads back to the earlier work. */
function resumedWith(linked: SandboxState | undefined): History {
  if (!left) {
    const board = boardOfPieces(5, ['descending', 'triangle', { rotation: 0 }]);
    return { history: [linked ?? { board, selection: { kind: 'rotation', id: 'f5' } }], place: 0 };
  }
  const current = v.safeParse(SANDBOX_STATE, left.history[left.place]).output;
  return !linked || JSON.stringify(linked) === JSON.stringify(current) ? left : extended(left, linked);
}

export function useSandbox(opened: unknown): Sandbox {
  const { notify } = useViewer();
  const [linked] = useState(() => v.safeParse(v.optional(SANDBOX_STATE), opened));
  useEffect(() => {
    if (!linked.success)
      notify(`The link does not hold a product. This is the ${left ? 'last' : 'default'} one instead.`);
  }, [linked, notify]);
  const [state, setState] = useState(() => resumedWith(linked.success ? linked.output : undefined));
  useEffect(() => {
    left = state;
  }, [state]);
  const { history, place } = state;
  const position = history[place];
  const { board, puzzle } = position;
  useEffect(() => publishState('sandbox', { board, puzzle }), [board, puzzle]);

  const go = (next: Position): void => setState(extended(state, next));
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
