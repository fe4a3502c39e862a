import { lazy, type MouseEvent, type ReactNode, useEffect, useState } from 'react';
import { encodePageLink, PAGE_IDS, type PageId } from '../../formats/link.ts';
import { writeSavedFile } from '../../formats/saved-file.ts';
import { useViewer } from '../../react/hooks/viewer.tsx';
import { download } from '../panels/export/download.ts';
import { Boundary } from '../ui/Boundary.tsx';
import { currentHash, fullHash, openPage, usePages } from '../ui/navigation.ts';
import { PresentButton } from './PresentButton.tsx';
import { PAGES } from './pages.ts';
import styles from './shell.module.css';

const ExportDialog = lazy(async () => ({ default: (await import('../panels/export/ExportDialog.tsx')).ExportDialog }));

function CopyLink(): ReactNode {
  const { notify } = useViewer();
  const [copied, setCopied] = useState(false);
  useEffect(() => {
    const timer = copied ? setTimeout(() => setCopied(false), 1500) : undefined;
    return () => clearTimeout(timer);
  }, [copied]);
  const copy = async (): Promise<void> => {
    const hash = currentHash();
    if (!hash) {
      download('state.eigenchase', writeSavedFile(fullHash() ?? ''));
      notify('This is too large for a link, so it is saved as a file. Drop that on the page to reopen it.');
      return;
    }
    try {
      await navigator.clipboard.writeText(new URL(hash, location.href).href);
      setCopied(true);
    } catch {
      notify('The browser refused the clipboard. The link is in the address bar.');
    }
  };
  return (
    <button type="button" onClick={copy}>
      {copied ? 'Copied' : 'Copy link'}
    </button>
  );
}

/** A plain click keeps each page as it was left. Any other is the browser's, to open a new tab. */
function follow(event: MouseEvent, page: PageId): void {
  if (event.metaKey || event.ctrlKey || event.shiftKey) return;
  event.preventDefault();
  openPage(page);
}

export function Header(): ReactNode {
  const current = usePages((state) => state.page);
  const [exporting, setExporting] = useState(false);
  return (
    <header className={styles.masthead}>
      <h1>Eigenchase</h1>
      <nav aria-label="Pages">
        {PAGE_IDS.map((page) => (
          <a
            key={page}
            href={encodePageLink({ page })}
            aria-current={page === current ? 'page' : undefined}
            onClick={(event) => follow(event, page)}
          >
            {PAGES[page].title}
          </a>
        ))}
      </nav>
      <p className={styles.tagline}>Watch rotations find a matrix’s eigenvalues</p>
      {(current === 'chase' || current === 'lessons') && <PresentButton />}
      <button type="button" onClick={() => setExporting(true)}>
        Export
      </button>
      <CopyLink />
      <Boundary name="Export">{exporting && <ExportDialog onClose={() => setExporting(false)} />}</Boundary>
    </header>
  );
}
