import type { ReactNode } from 'react';
import { useTask } from '../../../../react/hooks/use-task.ts';
import type { Api } from '../../../../viewer/backend.ts';
import type { IndexedPaper } from '../../../../viewer/worker/papers.ts';
import { Alert } from '../../../ui/Alert.tsx';
import { openChase, openPage, showPage } from '../../../ui/navigation.ts';
import { Breadcrumb, Title } from '../shared/Prose.tsx';
import styles from './PaperIndex.module.css';

const listPapers = (api: Api): Promise<IndexedPaper[]> => api.papers.index();

function Entry({ place, shows, run, step, experiment }: IndexedPaper['figures'][number]): ReactNode {
  const open = (): void =>
    run
      ? openChase({ spec: run.spec, step, marks: 'symbols', settings: { labels: 'paper' } })
      : openPage('experiments', { experiment });
  return (
    <li>
      {run || experiment ? (
        <button type="button" className="link" onClick={open}>
          {place}
        </button>
      ) : (
        <strong>{place}</strong>
      )}
      <span>
        {shows} {experiment && <span className="badge">experiment</span>}
      </span>
    </li>
  );
}

export function PaperIndex(): ReactNode {
  const { value: papers, error } = useTask(listPapers);
  return (
    <main className={styles.index} aria-busy={!papers && !error}>
      <Breadcrumb onLeave={() => showPage('lessons', undefined, 'push')}>Beside the papers</Breadcrumb>
      <Title>Beside the papers</Title>
      <p className="muted">
        Choose a scheme or figure to open a run at the step that it shows, with the paper’s own labels. Those that
        report measurements open the experiment that repeats them.
      </p>
      {error && <Alert>The index could not be made. {error}</Alert>}
      {papers?.map(({ id, shortTitle, title, authors, published, figures }) => (
        <section key={id} className="card" aria-label={shortTitle}>
          <h3>{shortTitle}</h3>
          <p className="muted">
            {authors}, <cite>{title}</cite>, {published}.
          </p>
          <ul>
            {figures.map((figure) => (
              <Entry key={figure.place} {...figure} />
            ))}
          </ul>
        </section>
      ))}
    </main>
  );
}
