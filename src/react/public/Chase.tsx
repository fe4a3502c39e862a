import type { ReactNode } from 'react';
import { sameThread } from '../../viewer/same-thread.ts';
import { PUBLIC_MODULES } from '../../viewer/worker/public-modules.ts';
import type { RunProps } from './props.ts';
import { Run } from './Run.tsx';
import { useStill } from './still.ts';
import { useSpec } from './use-spec.ts';

/** A worker would need a file of its own, which every bundler finds in another way. */
const BACKEND = sameThread(PUBLIC_MODULES);

export interface ChaseProps extends RunProps {
  children?: ReactNode;
}

/** One run, which the components inside show at the same step. It adds no element round them. */
export function Chase(props: ChaseProps): ReactNode {
  const spec = useSpec(props);
  return <Run {...props} spec={spec} still={useStill(spec, props)} backend={BACKEND} />;
}
