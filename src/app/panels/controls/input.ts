import { create } from 'zustand';
import type { FileCopy, OwnSource, Source } from '../../../formats/run-spec.ts';
import type { Choices } from '../../../formats/shared/report.ts';
import { type Backend, callOnce, isBulkyFile } from '../../../viewer/backend.ts';
import { messageOf } from '../../../viewer/wording.ts';
import { withStorage } from '../../ui/kept.ts';
import { openLink } from '../../ui/navigation.ts';

/** What is in an input box. It outlasts the box, so that leaving the page loses nothing. */
export interface Input {
  text: string;
  /** A file that is binary or too long for the box, or the two of a pencil, until something is typed there. */
  file?: FileCopy | { pair: FileCopy[] };
  /** The answers to what is ambiguous in the text or file. */
  choices?: Choices;
  /** Whether the text or file is to run as soon as it reads correctly. What is `received` may come before the box is shown. */
  fresh?: boolean | 'received';
  /** Why the last file could not be opened. */
  fileError?: string;
  /** The key of the problem beside which this was entered. */
  beside?: string;
  /** The key of the problem that was last asked for here. */
  asked?: string;
}

/** An example brings the options that it suggests. An edited problem is the last one with a new size, seed or entries. */
export type OnSource = (source: Source, how: { suggested?: object; edited?: boolean }) => void;

const STORAGE_KEY = 'eigenchase-inputs';
const SAVE_DELAY_MS = 300;
const EMPTY: Input = { text: '' };

/** By the name of the box. Text that has not run is not in the address, so the tab keeps it over a reload. */
const useInputs = create<Record<string, Input | undefined>>(
  () => withStorage(() => JSON.parse(sessionStorage.getItem(STORAGE_KEY) ?? '{}')) ?? {},
);

const save = (): void => withStorage(() => sessionStorage.setItem(STORAGE_KEY, JSON.stringify(useInputs.getState())));
let saving: ReturnType<typeof setTimeout> | undefined;
addEventListener('pagehide', save);

export const useInput = (name: string): Input => useInputs((inputs) => inputs[name] ?? EMPTY);

export function changeInput(name: string, change: Partial<Input>): void {
  useInputs.setState((inputs) => ({ [name]: { ...EMPTY, ...inputs[name], fileError: undefined, ...change } }));
  clearTimeout(saving);
  saving = setTimeout(save, SAVE_DELAY_MS);
}

/** Equal for equal problems, in whatever order their fields come. */
export const keyOf = (source: Source): string =>
  JSON.stringify(
    Object.entries(source)
      .filter(([, value]) => value !== undefined)
      .sort(([a], [b]) => a.localeCompare(b)),
  );

export function inputOf(source: Source): Input {
  if ('example' in source) return { text: '', file: undefined, choices: undefined };
  const { choices, ...content } = source;
  return 'text' in content ? { ...content, file: undefined, choices } : { text: '', file: content, choices };
}

export const namesOf = (held: NonNullable<Input['file']>): string =>
  ('pair' in held ? held.pair : [held]).map(({ file }) => file).join('\n');

export function sourceOf({ text, file, choices }: Input): OwnSource | undefined {
  const content = text.trim() === '' ? file : { text };
  return content && { ...content, ...(choices && { choices }) };
}

/** A problem that came from elsewhere, such as a link, replaces what is in the box. */
export function followSource(name: string, source: Source): void {
  const { beside, asked, fresh } = useInputs.getState()[name] ?? EMPTY;
  const key = keyOf(source);
  if (key === beside) return;
  const stays = key === asked || fresh === 'received';
  changeInput(name, { beside: key, asked: undefined, ...(!stays && { ...inputOf(source), fresh: false }) });
}

/** Opens a saved state, or puts a problem into the box. */
export async function openFiles(backend: Backend, name: string, files: File[]): Promise<void> {
  try {
    const source = await callOnce(backend, { heavy: files.some(isBulkyFile) }, (api) => api.preview.fileSource(files));
    if ('link' in source) openLink(source.link);
    else changeInput(name, { ...inputOf(source), fresh: 'received' });
  } catch (error) {
    changeInput(name, { fileError: files.length === 1 ? `${files[0].name}: ${messageOf(error)}` : messageOf(error) });
  }
}
