import type { MethodInfo } from '../../core/methods/method.ts';
import type { InputError } from '../../core/problems/input-error.ts';
import type { Recording } from '../../core/run/recording.ts';
import type { Frame } from '../../core/trace/frame.ts';
import type { Transition } from '../../diagram/motion.ts';
import type { Scene } from '../../diagram/scene.ts';

/** A finished run as the page knows it. Its frames stay in the worker. */
export interface RunSummary extends Omit<Recording, 'frame'> {
  /** "real 6 × 6 matrix" */
  description: string;
  order: number;
  method: MethodInfo;
  /** Every method, with the reason if it does not take this problem. */
  methods: (Pick<MethodInfo, 'id' | 'title' | 'options'> & { refusal?: string })[];
}

export type FrameHeader = Omit<Frame, 'expression' | 'by'>;

/** One frame, ready to draw, with what leads to the next. */
export interface View {
  frame: FrameHeader;
  scene: Scene;
  next?: { title: string; transition: Transition };
}

export type Preview =
  | { description: string; order: number; caption?: string; cells: string[][] }
  | { error: string; place?: InputError['place'] };
