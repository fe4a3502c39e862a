import { type ShownRun, withRun } from '../../../react/parts/with-run.tsx';
import { ResultCard } from '../../ui/ResultCard.tsx';
import { EigenvalueTable } from './EigenvalueTable.tsx';
import { Verdict } from './Verdict.tsx';

export const EigenvalueCard = withRun((shown: ShownRun) => (
  <ResultCard title="Eigenvalues" text={<Verdict spec={shown.spec} run={shown.run} />}>
    <EigenvalueTable {...shown} />
  </ResultCard>
));
