import { type ReactNode, useEffect, useState } from 'react';
import { DEFAULT_SEED, groupsOf, MAX_SEED, SIZES } from '../../../experiments/presentation.ts';
import type { ExperimentInfo } from '../../../experiments/shared/experiment.ts';
import { useTask } from '../../../react/hooks/use-task.ts';
import type { Api } from '../../../viewer/backend.ts';
import type { Selection } from '../../../viewer/worker/experiments.ts';
import { Alert } from '../../ui/Alert.tsx';
import { Choice } from '../../ui/fields.tsx';
import { type PageProps, publishState } from '../../ui/navigation.ts';
import { Bench } from './Bench.tsx';
import styles from './experiments.module.css';

/** Keeps what is sound in a link, and says what was not. */
function selectionOf(opened: unknown, list: ExperimentInfo[]): { selection: Selection; notice?: string } {
  const given: Record<string, unknown> = Object(opened ?? {});
  const { seed } = given;
  const selection: Selection = {
    experiment: (list.find(({ id }) => id === given.experiment) ?? list[0]).id,
    seed: typeof seed === 'number' && Number.isInteger(seed) && seed >= 0 && seed <= MAX_SEED ? seed : DEFAULT_SEED,
    size: SIZES.find((size) => size === given.size) ?? 'quick',
  };
  const replaced = Object.entries(selection).flatMap(([name, value]) =>
    name in given && given[name] !== value ? name : [],
  );
  if (replaced.length === 0) return { selection };
  return { selection, notice: `The link has no valid ${replaced.join(' or ')}, so the default is shown.` };
}

const listExperiments = (api: Api): Promise<ExperimentInfo[]> => api.experiments.listExperiments();

function Catalogue({ opened, list }: PageProps & { list: ExperimentInfo[] }): ReactNode {
  const [{ selection, notice }, setState] = useState(() => selectionOf(opened, list));
  useEffect(() => publishState('experiments', selection), [selection]);
  const chosen = list.find(({ id }) => id === selection.experiment) ?? list[0];
  const choose = (experiment: string): void => {
    const next = { ...selection, experiment };
    if (experiment !== chosen.id) publishState('experiments', next, 'push');
    setState({ selection: next });
  };
  return (
    <main className={styles.page}>
      <nav className={`card ${styles.list}`} aria-label="Experiments by paper">
        {groupsOf(list, ({ paper }) => paper).map(([paper, group]) => (
          <div key={paper}>
            <h2 className="card-title">{paper}</h2>
            {group.map(({ id, title }) => (
              <button key={id} type="button" aria-current={id === chosen.id} onClick={() => choose(id)}>
                {title}
              </button>
            ))}
          </div>
        ))}
      </nav>
      <div className={`card ${styles.menu}`}>
        <Choice
          label="Experiment"
          value={chosen.id}
          choices={list.map(({ id, title, paper }) => ({ value: id, label: title, group: paper }))}
          onChange={choose}
        />
      </div>
      <div className={styles.stack}>
        <Alert className="card">{notice}</Alert>
        <Bench key={chosen.id} info={chosen} selection={selection} onChange={(next) => setState({ selection: next })} />
      </div>
    </main>
  );
}

export function ExperimentsPage({ opened }: PageProps): ReactNode {
  const { value: list, error } = useTask(listExperiments);
  if (list?.length) return <Catalogue opened={opened} list={list} />;
  return (
    <main className={styles.page}>
      {list || error ? (
        <Alert className="card">The experiments could not be loaded. {error}</Alert>
      ) : (
        <p className="card muted" role="status">
          Loading the experiments…
        </p>
      )}
    </main>
  );
}
