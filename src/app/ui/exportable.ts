import { useEffect } from 'react';
import { create } from 'zustand';
import { useViewer } from '../../react/hooks/viewer.tsx';
import type { Cue } from '../../react/player/cue.ts';
import type { Viewer } from '../../viewer/viewer.ts';

export interface Figure {
  viewer: Viewer;
  name: string;
  /** Its exports are highlighted as its diagram is. */
  cue?: Cue;
}

export interface Embeddable {
  /** "this stop" */
  subject: string;
  /** Of the iframe, in pixels. */
  height: number;
  /** The page's state before its reader did anything, where an author may prefer that. */
  start?(): unknown;
}

/** What the open page offers to Export, besides its plots. Chase's own offers are always there, and are not listed. */
export const useExportable = create<{ figures: Figure[]; embeddable?: Embeddable }>(() => ({ figures: [] }));

/** Offers the run of the viewer around it, and draws nothing. */
export function ExportedFigure({ name, cue }: Omit<Figure, 'viewer'>): null {
  const viewer = useViewer();
  useEffect(() => {
    const figure = { viewer, name, cue };
    useExportable.setState(({ figures }) => ({ figures: [...figures, figure] }));
    return () => useExportable.setState(({ figures }) => ({ figures: figures.filter((other) => other !== figure) }));
  }, [viewer, name, cue]);
  return null;
}

export function useEmbeddable(embeddable: Embeddable | undefined): void {
  useEffect(() => {
    useExportable.setState({ embeddable });
    return () => useExportable.setState({ embeddable: undefined });
  }, [embeddable]);
}
