import { useMemo } from 'react';
import type { Options } from '../../../../core/methods/options.ts';
import type { Problem } from '../../../../core/problems/problem.ts';
import type { Source } from '../../../../formats/run-spec.ts';
import { useTask } from '../../../../react/hooks/use-task.ts';
import { useByValue } from '../../../../react/parts/state.ts';
import type { Api } from '../../../../viewer/backend.ts';
import { BatchCard } from './BatchCard.tsx';
import { DesignCard, FIRST_DESIGN } from './DesignCard.tsx';
import styles from './explore.module.css';
import { ShiftMapCard } from './ShiftMapCard.tsx';

export interface ExploreProps {
  source: Source;
  runs: Options[];
  /** Of the problem, once the runs have taken it. */
  order?: number;
  kind?: Problem['kind'];
  onSource(source: Source): void;
}

export function Explore(props: ExploreProps) {
  const source = useByValue(props.source);
  // Interventions belong to one run on one problem.
  const runs = useByValue(props.runs.map((options): Options => ({ ...options, interventions: undefined })));
  const task = useMemo(() => (api: Api) => api.explore.suitedToAll(runs, FIRST_DESIGN), [runs]);
  const { value: suited, error } = useTask(task);
  return (
    <div className={styles.explore}>
      <ShiftMapCard order={props.order} source={source} runs={runs} />
      <DesignCard
        source={source}
        family={suited?.family}
        error={suited && !suited.family ? 'No kind of problem suits all of these runs.' : error}
        onSource={props.onSource}
      />
      <BatchCard
        source={source}
        runs={runs}
        examples={suited?.examples}
        usual={props.kind === 'pencil' ? 'random-pencil' : undefined}
      />
    </div>
  );
}
