import type { ReactNode } from 'react';
import { useArea } from './marks.tsx';

export function UnitCircle(): ReactNode {
  const { x, y } = useArea();
  const place = { cx: x(0), cy: y(0), r: x(1) - x(0) };
  return <circle {...place} fill="none" stroke="var(--muted)" strokeDasharray="4 3" data-testid="unit-circle" />;
}
