import type { MethodInfo } from '../../core/methods/method.ts';
import type { MethodId } from '../../core/methods/options.ts';
import type { Recording } from '../../core/run/recording.ts';
import type { Frame } from '../../core/trace/frame.ts';

/** A finished run as the page knows it. Its frames stay in the worker. */
export interface RunSummary extends Omit<Recording, 'frame'> {
  /** "real 6 × 6 matrix" */
  description: string;
  order: number;
  method: MethodInfo;
  /** Every method, with the reason if it does not take this problem. */
  methods: { id: MethodId; title: string; refusal?: string }[];
}

export type FrameHeader = Omit<Frame, 'expression' | 'by'>;
