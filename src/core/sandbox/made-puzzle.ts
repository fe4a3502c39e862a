import type { Board } from './board.ts';
import { isAlike, type Puzzle, type Step, solutionOf } from './solving.ts';

export const MAX_PUZZLE_ORDER = 12;
const MAX_PUZZLE_MOVES = 200;
export const MAX_TITLE_LENGTH = 80;
export const MAX_TASK_LENGTH = 600;

/** A puzzle of the user's own. It keeps the moves that led from its start to its goal, so it can always be solved. */
export interface MadePuzzle {
  title: string;
  task: string;
  start: Board;
  steps: (Step & Required<Pick<Step, 'kind'>>)[];
}

export const puzzleFrom = ({ title, task, start, steps }: MadePuzzle): Puzzle => ({
  title: title.trim() || 'A puzzle',
  task: task.trim() || 'Turn the product into the goal, by legal moves.',
  solved: 'You have reached the goal.',
  start: () => start,
  plan: steps,
});

/** Undefined if it is fit to be set. */
export function whyNoPuzzle(made: MadePuzzle): string | undefined {
  const { start, steps } = made;
  if (start.size > MAX_PUZZLE_ORDER)
    return `A puzzle can have order ${MAX_PUZZLE_ORDER} at most, and this product has order ${start.size}.`;
  if (steps.length === 0) return 'Make at least one move from the start.';
  if (steps.length > MAX_PUZZLE_MOVES)
    return `A puzzle can have ${MAX_PUZZLE_MOVES} moves at most, and this one has ${steps.length}.`;
  const { boards, moves } = solutionOf(puzzleFrom(made));
  if (moves.length < steps.length) return 'One of the moves is not legal.';
  if (isAlike(start, boards[moves.length]))
    return 'This has the same pattern and the same matrix as the start, so there would be nothing to solve.';
  return undefined;
}
