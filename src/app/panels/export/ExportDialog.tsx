import { type ReactNode, useEffect } from 'react';
import { shortfallOf } from '../../../core/run/result.ts';
import { writeSavedFile } from '../../../formats/saved-file.ts';
import { useViewerState } from '../../../react/hooks/viewer.tsx';
import { pauseAll } from '../../../viewer/playback.ts';
import { asRun } from '../../../viewer/worker/types.ts';
import { Dialog } from '../../ui/Dialog.tsx';
import { currentHash, fullHash, usePages } from '../../ui/navigation.ts';
import { ChaseExports } from './ChaseExports.tsx';
import { Downloads } from './jobs.tsx';
import { PlotExports } from './PlotExports.tsx';

function Embed({ hash }: { hash: string }): ReactNode {
  const address = new URL(`?embed${hash}`, location.href).href.replaceAll('&', '&amp;');
  return (
    <label className="field">
      <span className="hint">To embed the diagram in course notes</span>
      <textarea
        readOnly
        rows={2}
        value={`<iframe src="${address}" title="Eigenchase" width="100%" height="520" style="border: 0"></iframe>`}
        onFocus={(event) => event.target.select()}
      />
    </label>
  );
}

export function ExportDialog({ onClose }: { onClose(): void }): ReactNode {
  useEffect(pauseAll, []);
  const onChase = usePages(({ page }) => page === 'chase');
  const shown = useViewerState((state) => state.shown);
  const view = useViewerState((state) => state.view);
  const hash = currentHash();
  const run = onChase && shown ? asRun(shown.run) : undefined;
  const partial = run && shortfallOf(run.result, run.order);
  return (
    <Dialog title="Export" onClose={onClose}>
      {partial && <p className="hint bad">{partial}</p>}
      {onChase && shown && view && <ChaseExports shown={shown} view={view} />}
      <PlotExports partial={partial} />
      <h3 className="card-title">This page as it is</h3>
      <Downloads
        title="A file that reopens it"
        jobs={[{ label: 'Save', file: 'state.eigenchase', make: () => writeSavedFile(fullHash() ?? '') }]}
      />
      {onChase && hash && <Embed hash={hash} />}
    </Dialog>
  );
}
