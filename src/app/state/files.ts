import type { WorkerApi } from '../../viewer/worker/main.ts';
import { spawnWorker } from '../../viewer/worker/spawn.ts';
import { openHash } from './address.ts';
import { openPage, usePages } from './pages.ts';
import { inputOf, messageOf, useChase } from './store.ts';

/** Opens a saved state, or puts a problem into the input box. */
export async function openFile(file: File): Promise<void> {
  const worker = spawnWorker();
  try {
    const source = await worker.call<Awaited<ReturnType<WorkerApi['fileSource']>>>((api) => api.fileSource(file));
    if ('link' in source) return await openHash(source.link);
    if (usePages.getState().page !== 'chase') openPage('chase');
    useChase.setState({ ...inputOf(source), fresh: true });
  } catch (error) {
    useChase.setState({ error: `${file.name}: ${messageOf(error)}` });
  } finally {
    worker.stop();
  }
}

/** A file may be dropped anywhere that has no use of its own for it. */
export function acceptDroppedFiles(): void {
  const { classList } = document.documentElement;
  addEventListener('dragover', (event) => {
    if (!event.dataTransfer?.types.includes('Files')) return;
    event.preventDefault();
    classList.add('dropping');
  });
  addEventListener('dragleave', () => classList.remove('dropping'));
  addEventListener('drop', (event) => {
    classList.remove('dropping');
    const file = event.dataTransfer?.files[0];
    if (!file || event.defaultPrevented || (event.target instanceof HTMLInputElement && event.target.type === 'file'))
      return;
    event.preventDefault();
    openFile(file);
  });
}
