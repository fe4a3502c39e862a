import { create } from 'zustand';
import type { Selection } from '../../diagram/selection.ts';
import type { LinkState } from '../../formats/link.ts';
import type { Choices } from '../../formats/report.ts';
import type { OwnSource, RunSpec } from '../../formats/run-spec.ts';
import type { TraceSummary, View, Viewport } from '../../viewer/worker/types.ts';

export const DEFAULT_SPEC: RunSpec = { source: { example: 'random-complex' }, options: { method: 'qh' } };

/** Operations a second. */
export const SPEEDS = [0.5, 1, 2, 4, 10, 30];

export interface ChaseState {
  selection?: Selection;
  /** As the debugger keeps them. They come from links, so it checks them. */
  breakpoints?: unknown;
  /** How many rows the diagram shows, and from which. Without `first` it follows the operation. */
  viewport: Viewport;
  /** What the controls ask for. It differs from `shown.spec` while a run is computed, and after one has failed. */
  wanted: RunSpec;
  /** The example from which the problem was made by editing, if it was. */
  editedExample?: string;
  /** The last good run. */
  shown?: { spec: RunSpec; run: TraceSummary };
  /** The share done of the run being computed. */
  progress?: number;
  /** Why `wanted` could not be run. */
  error?: string;
  notice?: string;
  /** What is in the input box. */
  text: string;
  /** A file that is binary or too long for the box, until something is typed there. */
  file?: { file: string; base64: string };
  /** The answers to what is ambiguous in the text or file. */
  choices?: Choices;
  /** Whether the text or file is to run as soon as it reads correctly. */
  fresh: boolean;
  /** The frame asked for. The view follows a moment later. */
  step: number;
  view?: View;
  rival: LinkState['rival'];
  numbers: boolean;
  /** Whether a matrix with a compact form is drawn in full. */
  full: boolean;
  playing: boolean;
  speed: number;
}

export const useChase = create<ChaseState>(() => ({
  wanted: DEFAULT_SPEC,
  viewport: {},
  text: '',
  fresh: false,
  step: 0,
  rival: undefined,
  numbers: false,
  full: false,
  playing: false,
  speed: 1,
}));

export const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));

/** What the input box holds for a source. */
export const inputOf = ({ choices, ...source }: OwnSource): Pick<ChaseState, 'text' | 'file' | 'choices'> =>
  'text' in source ? { text: source.text, file: undefined, choices } : { text: '', file: source, choices };
