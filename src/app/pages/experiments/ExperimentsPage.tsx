import { type ReactNode, useEffect, useState } from 'react';
import type { ExperimentInfo } from '../../../experiments/experiment.ts';
import { groupsOf } from '../../../experiments/presentation.ts';
import { Choice } from '../../ui/fields.tsx';
import { type PageProps, publishState } from '../../ui/navigation.ts';
import { Bench } from './Bench.tsx';
import styles from './experiments.module.css';
import { selectionOf } from './selection.ts';
import { useExperimentList } from './use-experiments.ts';

function Catalogue({ opened, list }: PageProps & { list: ExperimentInfo[] }): ReactNode {
  const [{ selection, notice }, setState] = useState(() => selectionOf(opened, list));
  useEffect(() => publishState('experiments', selection), [selection]);
  const chosen = list.find(({ id }) => id === selection.experiment) ?? list[0];
  const choose = (experiment: string): void => setState({ selection: { ...selection, experiment } });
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
        {notice && (
          <p className="card bad" role="alert">
            {notice}
          </p>
        )}
        <Bench info={chosen} selection={selection} onChange={(next) => setState({ selection: next })} />
      </div>
    </main>
  );
}

export function ExperimentsPage({ opened }: PageProps): ReactNode {
  const { value: list, error } = useExperimentList();
  if (list?.length) return <Catalogue opened={opened} list={list} />;
  return (
    <main className={styles.page}>
      {list || error ? (
        <p className="card bad" role="alert">
          The experiments could not be loaded. {error}
        </p>
      ) : (
        <p className="card muted" role="status">
          Loading the experiments…
        </p>
      )}
    </main>
  );
}
