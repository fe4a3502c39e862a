import type { Backend } from '../../viewer/backend.ts';
import { changeInput, inputOf, openFiles } from '../panels/controls/input.ts';
import { openPage, usePages } from '../ui/navigation.ts';

export const TEXT_FIELDS = 'textarea, input[type=text], input:not([type])';

/** A spreadsheet offers its cells both as text and as a picture, and a file manager offers a file's name or address too. */
export function contentOf(text: string, offered: FileList): string | File[] | undefined {
  const files = offered.length > 0 ? [...offered] : undefined;
  const words = text.trim();
  if (words === '') return files;
  return files?.some(({ name }) => words.endsWith(name) || /^(file|https?):/.test(words)) ? files : text;
}

/** Takes text or files that were pasted or dropped on the page. Compare has an input of its own; the rest goes to Chase. */
export function receive(backend: Backend, content: string | File[]): void {
  const { page } = usePages.getState();
  const taker = page === 'compare' ? page : 'chase';
  if (page !== taker) openPage(taker);
  if (typeof content === 'string') changeInput(taker, { ...inputOf({ text: content }), fresh: 'received' });
  else openFiles(backend, taker, content);
}
