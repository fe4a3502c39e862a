import type { ReactNode } from 'react';
import type { Box } from '../../diagram/scene.ts';
import { counted } from '../../viewer/wording.ts';
import { type Area, useArea } from '../plots/marks.tsx';
import type { Point } from '../plots/symbols.ts';
import { widthOf } from '../plots/text.ts';
import { RISES } from './Bands.tsx';

/** What stands at infinity: so many eigenvalues, and places for so many poles. */
export interface AtInfinity {
  eigenvalues: number;
  places: number;
}

const [PLACE, PADDING, INSET] = [24, 6, 2];

/** The pixels that the dock takes at the foot of the plane. */
export const dockHeight = (hasPlaces: boolean): number => INSET + (hasPlaces ? PLACE : 18);

function labelOf({ eigenvalues, places }: AtInfinity, width: number): string {
  if (eigenvalues === 0) return 'at ∞';
  const whole = `${counted(eigenvalues, 'eigenvalue')} at ∞`;
  return widthOf(whole) + 2 * (PADDING + INSET) + places * PLACE <= width ? whole : `${eigenvalues} λ at ∞`;
}

/** In pixels. The places are counted from the corner, so that a new one moves no other. */
export function dockIn({ width, height }: Area, content: AtInfinity): Box & { placeOf(k: number): Point } {
  const [right, bottom] = [width - INSET, height - INSET];
  const labelWidth = widthOf(labelOf(content, width)) + 2 * PADDING;
  return {
    left: right - labelWidth - content.places * PLACE,
    top: height - dockHeight(content.places > 0),
    right,
    bottom,
    placeOf: (k) => [right - labelWidth - (k + 0.5) * PLACE + 1, bottom - PLACE / 2],
  };
}

/** Infinity has no place in the plane, so it gets a corner. A pole is dragged into it and out of it. */
export function Dock({ content }: { content: AtInfinity }): ReactNode {
  const area = useArea();
  const { left, top, right, bottom, placeOf } = dockIn(area, content);
  const [cx, cy] = placeOf(0);
  return (
    <g data-testid="at-infinity">
      <rect
        x={left}
        y={top}
        width={right - left}
        height={bottom - top}
        rx={9}
        fill="var(--card)"
        stroke="var(--line)"
      />
      {content.places > 0 && <circle {...{ cx, cy }} r={8} fill="none" stroke={RISES} strokeDasharray="2 3" />}
      <text x={right - PADDING} y={(top + bottom) / 2 + 3.5} textAnchor="end" fill="var(--ink)">
        {labelOf(content, area.width)}
      </text>
    </g>
  );
}
