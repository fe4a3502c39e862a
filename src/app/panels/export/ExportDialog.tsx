import { type ReactNode, useEffect, useState } from 'react';
import { useStore } from 'zustand';
import { shortfallOf } from '../../../core/run/result.ts';
import { writeSavedFile } from '../../../formats/saved-file.ts';
import { useViewer, useViewerState, ViewerProvider } from '../../../react/hooks/viewer.tsx';
import { Switch } from '../../../react/parts/Switch.tsx';
import type { Cue } from '../../../react/player/cue.ts';
import { pauseAll } from '../../../viewer/playback.ts';
import { asRun } from '../../../viewer/worker/types.ts';
import { Dialog } from '../../ui/Dialog.tsx';
import { type Embeddable, useExportable } from '../../ui/exportable.ts';
import { fullHash, usePages } from '../../ui/navigation.ts';
import { ChaseExports } from './ChaseExports.tsx';
import { IframeField } from './IframeField.tsx';
import { Downloads } from './jobs.tsx';
import { PlotExports } from './PlotExports.tsx';

const CHASE: Embeddable = { subject: 'the diagram', height: 520 };

function RunExports({ cue }: { cue?: Cue }): ReactNode {
  const shown = useViewerState((state) => state.shown);
  const view = useViewerState((state) => state.view);
  return shown && view && <ChaseExports shown={shown} view={view} cue={cue} />;
}

export function ExportDialog({ onClose }: { onClose(): void }): ReactNode {
  useEffect(pauseAll, []);
  const chase = useViewer();
  const onChase = usePages(({ page }) => page === 'chase');
  const { figures, embeddable } = useExportable();
  const [chosen, setChosen] = useState<string>();
  const figure = figures.find(({ name }) => name === chosen) ?? figures.at(0);
  const viewer = onChase ? chase : figure?.viewer;
  const shown = useStore(viewer ?? chase, (state) => state.shown);
  const run = viewer && shown && asRun(shown.run);
  const partial = run && shortfallOf(run.result, run.order);
  const embed = onChase ? shown && CHASE : embeddable;
  return (
    <Dialog title="Export" onClose={onClose}>
      {figure && figures.length > 1 && (
        <div>
          <h3 className="card-title">Which run</h3>
          <Switch label="Which run" values={figures.map(({ name }) => name)} value={figure.name} onChange={setChosen} />
        </div>
      )}
      {partial && <p className="hint bad">{partial}</p>}
      {viewer && (
        <ViewerProvider key={figure?.name} viewer={viewer}>
          <RunExports cue={figure?.cue} />
        </ViewerProvider>
      )}
      <PlotExports partial={partial} />
      <h3 className="card-title">This page as it is</h3>
      <Downloads
        title="A file that reopens it"
        jobs={[{ label: 'Save', file: 'state.eigenchase', make: () => writeSavedFile(fullHash() ?? '') }]}
      />
      {embed && <IframeField {...embed} />}
    </Dialog>
  );
}
