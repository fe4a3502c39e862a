import { lazy, type ReactNode, Suspense } from 'react';
import { MathText } from './MathText.tsx';

// The glossary need not delay the first diagram, and a sentence can do without it if it fails to arrive.
const WithTerms = lazy(() =>
  import('./WithTerms.tsx').then(
    (module) => ({ default: module.WithTerms }),
    () => ({ default: MathText }),
  ),
);

/** Like MathText, but terms show their definitions. Those that occur in `after`, the text before it, stay plain. */
export function Explained({ text, after }: { text: string; after?: string }): ReactNode {
  return (
    <Suspense fallback={<MathText text={text} />}>
      <WithTerms {...{ text, after }} />
    </Suspense>
  );
}
