import { type ComponentType, memo, type ReactNode, useCallback } from 'react';
import type { Inside } from '../../core/analysis/inside/kinds.ts';
import type { FrameHeader } from '../../viewer/worker/types.ts';
import { type Query, useQuery } from '../hooks/use-query.ts';
import { useShown } from '../hooks/viewer.tsx';
import { Source } from '../papers/Source.tsx';
import styles from './inside.module.css';
import { Hint } from './parts/Aside.tsx';
import { PICTURES } from './pictures.ts';

interface Described {
  frame: FrameHeader;
  inside: Inside;
  /** Another step, or another run, starts its picture afresh. */
  key: string;
}

const Pictured = memo(function Pictured({ inside }: { inside: Inside }): ReactNode {
  const Picture = PICTURES[inside.kind] as ComponentType<{ inside: Inside }>;
  return <Picture inside={inside} />;
});

/** Why the current step works, in a picture of its own numbers. */
export function InsideStep(): ReactNode {
  const { frame } = useShown();
  const query = useCallback<Query<Described>>(
    async (api, spec) => {
      const inside = await api.inside.insideAt(spec, frame.index);
      return { frame, inside, key: JSON.stringify([frame.index, inside]) };
    },
    [frame],
  );
  const { value, error, stale } = useQuery(query);
  return (
    <div
      className={styles.inside}
      aria-busy={stale}
      data-testid="inside"
      data-kind={value?.inside.kind}
      data-frame={value?.frame.index}
    >
      {error ? <Hint>{error}</Hint> : value && <Pictured key={value.key} inside={value.inside} />}
      <Source move={(value?.frame ?? frame).move} />
    </div>
  );
}

/** The same, filling a tab. */
export function InsideTab(): ReactNode {
  return (
    <div className={styles.tab}>
      <InsideStep />
    </div>
  );
}
