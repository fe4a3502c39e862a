import { lazy, type ReactNode, Suspense } from 'react';
import { Panel } from '../parts/Panel.tsx';

const InsideStep = lazy(async () => ({ default: (await import('./InsideStep.tsx')).InsideStep }));

export function InsidePanel(): ReactNode {
  return (
    <Panel title="Inside this step" size="wide">
      <Suspense>
        <InsideStep />
      </Suspense>
    </Panel>
  );
}
