import { type RefCallback, useCallback, useEffect, useId, useRef } from 'react';
import { create } from 'zustand';
import type { Table } from '../../../formats/write-table.ts';

export interface PlotOffer {
  title: string;
  /** Called only when the user asks for the data. */
  table(): Table;
  /** Selects the legend. The match that is nearest to the plot, within its section, is taken. */
  legend?: string;
}

export interface MountedPlot extends Required<PlotOffer> {
  id: string;
  element: Element;
}

export const useMountedPlots = create<MountedPlot[]>(() => []);

/** Offers a plot in the Export dialog for as long as the element that gets the ref is mounted. */
export function usePlotExport(title: string, table: () => Table, legend = '.analysis-legend'): RefCallback<Element> {
  const id = useId();
  const latest = useRef(table);
  useEffect(() => {
    latest.current = table;
  });
  return useCallback(
    (element: Element) => {
      const plot = { id, element, title, legend, table: () => latest.current() };
      useMountedPlots.setState((plots) => [...plots, plot], true);
      return () => useMountedPlots.setState((plots) => plots.filter((other) => other !== plot), true);
    },
    [id, title, legend],
  );
}
