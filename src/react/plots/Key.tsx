import type { ReactNode } from 'react';
import type { Point } from './symbols.ts';

export const KEY_CENTRE: Point = [6, 6];

interface KeyProps {
  path: string;
  className: string;
  width?: number;
  colour?: string;
  dash?: string;
  children: ReactNode;
}

/** One entry of a legend: a mark, and what it means. */
export function Key({ path, className, width = 12, colour, dash, children }: KeyProps) {
  return (
    <span className="plot-key">
      <svg width={width} height={12} aria-hidden="true" style={{ color: colour }}>
        <path d={path} className={className} strokeDasharray={dash} />
      </svg>
      <span>{children}</span>
    </span>
  );
}
