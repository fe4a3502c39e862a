import type { Backend } from '../../viewer/backend.ts';
import { changeInput, inputOf, openFile } from '../panels/controls/input.ts';
import { openPage, usePages } from '../ui/navigation.ts';

/** Takes text or a file that was pasted or dropped on the page. Compare has an input of its own; the rest goes to Chase. */
export function receive(backend: Backend, content: string | File): void {
  const { page } = usePages.getState();
  const taker = page === 'compare' ? page : 'chase';
  if (page !== taker) openPage(taker);
  if (typeof content === 'string') changeInput(taker, { ...inputOf({ text: content }), fresh: true });
  else openFile(backend, taker, content);
}
