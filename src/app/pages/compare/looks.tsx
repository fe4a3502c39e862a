import type { ReactNode } from 'react';
import { Key } from '../../../react/plots/Key.tsx';

/** How a run is told from the others. Dotted lines are kept for predictions, so runs differ by marker. */
export interface Look {
  letter: string;
  colour: string;
  marker(x: number, y: number): string;
}

export const LOOKS: Look[] = [
  { letter: 'A', colour: 'var(--accent)', marker: (x, y) => `M${x - 3} ${y}a3 3 0 1 0 6 0a3 3 0 1 0 -6 0` },
  { letter: 'B', colour: 'var(--rival)', marker: (x, y) => `M${x - 3} ${y - 3}h6v6h-6z` },
  { letter: 'C', colour: 'var(--good)', marker: (x, y) => `M${x} ${y - 4}l4 7h-8z` },
  { letter: 'D', colour: 'light-dark(#7b3fb0, #c9a0f5)', marker: (x, y) => `M${x} ${y - 4}l4 4l-4 4l-4 -4z` },
];

export function RunKey({ look, children }: { look: Look; children: ReactNode }): ReactNode {
  return (
    <Key path={`M0 6h7M15 6h7${look.marker(11, 6)}`} className="plot-mark" width={22} colour={look.colour}>
      <strong>{children}</strong>
    </Key>
  );
}
