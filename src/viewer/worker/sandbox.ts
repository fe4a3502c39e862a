import { type Board, boardFrom } from '../../core/sandbox/board.ts';
import { currentRun } from './current-run.ts';

export function boardAt(index: number): Board {
  const { expression, size } = currentRun().recording.frame(index);
  return boardFrom(expression, size);
}
