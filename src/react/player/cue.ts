import type { View } from '../../viewer/worker/types.ts';

/** At one step, a sentence and a highlight that point ahead, in place of those of the move that led there. */
export interface Cue {
  step: number;
  title: string;
  text: string;
  /** The ids of the rotations to highlight. */
  rotations: string[];
}

export function cued(view: View, cue: Cue | undefined): View {
  const { frame, scene } = view;
  if (cue?.step !== frame.index) return view;
  return {
    ...view,
    frame: { ...frame, title: cue.title, text: cue.text },
    scene: {
      ...scene,
      rotations: scene.rotations.map((rotation) => ({
        ...rotation,
        role: !cue.rotations.includes(rotation.id) ? undefined : rotation.role === 'misfit' ? 'misfit' : 'changed',
      })),
      blocks: scene.blocks.map((block) => ({
        ...block,
        washes: [],
        entries: block.entries.map((entry) => ({ ...entry, changed: false })),
      })),
    },
  };
}
