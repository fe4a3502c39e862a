import type { LegalMove } from '../../../core/sandbox/moves.ts';
import { NO_WORK, type Worked, withMove } from '../../../core/sandbox/repeating.ts';
import type { Target } from '../../../core/sandbox/solving.ts';
import type { Selection } from '../../../diagram/selection.ts';
import type { SandboxState } from '../../../formats/sandbox-state.ts';

export interface Position extends SandboxState {
  selection?: Selection;
  /** What led here. */
  move?: LegalMove['kind'];
  /** Says what led here, if that was more than one move. */
  note?: string;
}

export interface Sandbox {
  position: Position;
  /** Of `position` in the history. */
  place: number;
  history: Position[];
  go(next: Position): void;
  play(move: LegalMove): void;
  /** Changes the position without an entry in the history. */
  amend(changes: Partial<Position>): void;
  /** −1 undoes, and 1 redoes. */
  travel(by: 1 | -1): void;
}

const MAX_HISTORY = 500;

export type History = Pick<Sandbox, 'history' | 'place'>;

export function extended({ history, place }: History, next: Position): History {
  const longer = [...history.slice(0, place + 1), next].slice(-MAX_HISTORY);
  return { history: longer, place: longer.length - 1 };
}

export function targetOf(selection: Selection | undefined): Target | undefined {
  if (selection?.kind === 'rotation') return { id: selection.id };
  return selection?.kind === 'entry' ? { id: selection.block, entry: [selection.row, selection.column] } : undefined;
}

export const selectionOf = ({ id, entry }: Target): Selection =>
  entry ? { kind: 'entry', block: id, row: entry[0], column: entry[1] } : { kind: 'rotation', id };

export const positionOf = ({ board, work, moved }: Worked): Position => ({
  board,
  work,
  selection: moved === undefined ? undefined : { kind: 'rotation', id: moved },
});

/** The actions on a history that the caller keeps. */
export function sandboxOf(state: History, setState: (next: History) => void): Sandbox {
  const { history, place } = state;
  const position = history[place];
  const { puzzle, draft } = position;
  const go = (next: Position): void => setState(extended(state, next));
  return {
    position,
    place,
    history,
    go,
    play(move) {
      const { kind, side } = move;
      const target = targetOf(position.selection);
      if (!target) return;
      const { board, work = NO_WORK } = position;
      go({
        ...positionOf(withMove({ board, work }, target, move)),
        puzzle,
        draft: draft && { ...draft, steps: [...draft.steps, { ...target, kind, side }] },
        move: kind,
      });
    },
    amend: (changes) => setState({ history: history.with(place, { ...position, ...changes }), place }),
    travel(by) {
      const to = Math.max(0, Math.min(history.length - 1, place + by));
      const there = history[to];
      // Undo takes back moves, and not the words typed since.
      const words = draft && { title: draft.title, task: draft.task };
      setState({
        history: history.with(to, { ...there, draft: there.draft && { ...there.draft, ...words } }),
        place: to,
      });
    },
  };
}
