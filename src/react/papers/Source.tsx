import type { ReactNode } from 'react';
import type { Citation } from '../../lessons/papers/citations/citation.ts';
import { PAPERS } from '../../lessons/papers/papers.ts';
import type { Sources } from '../../viewer/worker/papers.ts';
import { type Query, useQuery } from '../hooks/use-query.ts';
import { useSetting } from '../hooks/viewer.tsx';
import styles from './Source.module.css';

const askSources: Query<Sources> = (api, spec) => api.papers.sourcesOf(spec);

function headline(citation: Citation): string {
  if (!('paper' in citation))
    return citation.origin === 'ours' ? 'Our own move, in none of the papers' : 'Known from the literature';
  return `${PAPERS[citation.paper].shortTitle}, ${citation.place}${citation.origin === 'adapted' ? ' (adapted)' : ''}`;
}

/** Where a move of the run comes from, and the switch for its paper's labels. */
export function Source({ move }: { move: string }): ReactNode {
  const { value, stale } = useQuery(askSources);
  const [labels, setLabels] = useSetting('labels', ['paper', 'none'], 'none');
  const citation = value?.citations[move];
  const paper = citation && 'paper' in citation ? PAPERS[citation.paper] : undefined;
  return (
    <div className={styles.source} data-testid="source" aria-busy={stale}>
      {citation && (
        <details>
          <summary>{headline(citation)}</summary>
          <p>{citation.note}</p>
          {paper && (
            <p>
              {paper.authors}, <cite>{paper.title}</cite>, {paper.published}.
            </p>
          )}
          {labels === 'paper' && value.labelKey && <p>{value.labelKey}</p>}
        </details>
      )}
      {value?.labelKey && (
        <label title={value.labelKey}>
          <input
            type="checkbox"
            checked={labels === 'paper'}
            onChange={({ target }) => setLabels(target.checked ? 'paper' : 'none')}
          />
          Paper’s labels
        </label>
      )}
    </div>
  );
}
