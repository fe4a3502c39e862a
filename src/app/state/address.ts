import { decodeLink, encodeLink, type LinkState } from '../../formats/link.ts';
import { startRun } from './runs.ts';
import { DEFAULT_SPEC, messageOf, useChase } from './store.ts';

const { getState, setState } = useChase;

/** Browsers drop longer addresses. */
const MAX_HASH_LENGTH = 1_000_000;
/** Browsers also limit how often a page may rewrite its address. */
const WRITE_INTERVAL_MS = 350;

/** The hash for what is shown; undefined if there is nothing yet, or too much for a link. */
export function currentHash(): string | undefined {
  const { shown, step, rival, numbers, full } = getState();
  const hash = shown && encodeLink({ spec: shown.spec, step, rival, numbers, full });
  return hash && hash.length <= MAX_HASH_LENGTH ? hash : undefined;
}

async function openDefault(notice?: string): Promise<void> {
  await startRun(DEFAULT_SPEC);
  setState({ notice: notice && `${notice} This is the default run instead.` });
}

async function openAddress(): Promise<void> {
  if (location.hash.length <= 1) return openDefault();
  let link: LinkState;
  try {
    link = decodeLink(location.hash);
  } catch (error) {
    return openDefault(messageOf(error));
  }
  const { spec, step, rival, numbers = false, full = false } = link;
  setState({ rival, numbers, full, notice: undefined, ...('text' in spec.source && { text: spec.source.text }) });
  if ((await startRun(spec, { step })) === 'failed')
    await openDefault(`The link could not be opened. ${getState().error}`);
}

/** Opens the run that the address names, and from then on keeps the two in step. */
export function connectAddress(): void {
  let timer: ReturnType<typeof setTimeout> | undefined;
  let outdated = false;
  const write = (): void => {
    timer = undefined;
    if (!outdated || getState().progress !== undefined) return;
    outdated = false;
    history.replaceState(null, '', currentHash() ?? location.pathname + location.search);
    timer = setTimeout(write, WRITE_INTERVAL_MS);
  };
  useChase.subscribe((now, before) => {
    outdated ||= (['shown', 'step', 'rival', 'numbers', 'full'] as const).some((field) => now[field] !== before[field]);
    if (timer === undefined && now.shown) write();
  });
  addEventListener('hashchange', openAddress);
  openAddress();
}
