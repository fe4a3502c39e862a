import { decodeLink, encodeLink, encodePageLink, type LinkState, type PageLink } from '../../formats/link.ts';
import { openPage, usePages } from './pages.ts';
import { startRun } from './runs.ts';
import { DEFAULT_SPEC, inputOf, messageOf, useChase } from './store.ts';

const { getState, setState } = useChase;

/** Browsers drop longer addresses. */
const MAX_HASH_LENGTH = 1_000_000;
/** Browsers also limit how often a page may rewrite its address. */
const WRITE_INTERVAL_MS = 350;
/** Rewriting it takes milliseconds, which a step should not wait for. */
const PAINT_FIRST_MS = 50;

const LINKED = ['shown', 'step', 'rival', 'numbers', 'full', 'breakpoints'] as const;

/** The whole state as a hash, however long; undefined if there is nothing yet. */
export function fullHash(): string | undefined {
  const { page, states } = usePages.getState();
  if (page !== 'chase') return encodePageLink({ page, state: states[page] });
  const { shown, step, rival, numbers, full, breakpoints } = getState();
  return shown && encodeLink({ spec: shown.spec, step, rival, numbers, full, breakpoints });
}

/** Undefined also if there is too much for a link. */
export function currentHash(): string | undefined {
  const hash = fullHash();
  return hash && hash.length <= MAX_HASH_LENGTH ? hash : undefined;
}

async function openDefault(notice?: string): Promise<void> {
  await startRun(DEFAULT_SPEC);
  if (notice) setState({ notice: `${notice} This is the default run instead.` });
}

/** Goes to the Chase page with this run and step. */
export async function openChase({
  spec,
  step,
  rival,
  numbers = false,
  full = false,
  breakpoints,
}: LinkState): Promise<void> {
  openPage('chase');
  setState({
    rival,
    numbers,
    full,
    breakpoints,
    notice: undefined,
    editedExample: undefined,
    ...(!('example' in spec.source) && inputOf(spec.source)),
  });
  const perturbed = spec.options.interventions?.some((item) => 'frame' in item);
  if ((await startRun(spec, { step, adapt: perturbed })) === 'failed')
    await openDefault(`The link could not be opened. ${getState().error}`);
}

export async function openHash(hash: string): Promise<void> {
  let link: LinkState | PageLink;
  try {
    link = hash.length > 1 ? decodeLink(hash) : { spec: DEFAULT_SPEC };
  } catch (error) {
    openPage('chase');
    return openDefault(messageOf(error));
  }
  if ('spec' in link) return openChase(link);
  openPage(link.page, link.state);
  // The Chase page is kept ready, and other pages start from its problem.
  return getState().shown ? undefined : openDefault();
}

/** Opens what the address names, and from then on keeps the two in step. Each change of page can be gone back on. */
export function connectAddress(): void {
  let timer: ReturnType<typeof setTimeout> | undefined;
  let outdated = false;
  let following = false;
  const address = (): string => currentHash() ?? location.pathname + location.search;
  const write = (): void => {
    timer = undefined;
    if (!outdated || getState().progress !== undefined || !getState().shown) return;
    outdated = false;
    history.replaceState(null, '', address());
    timer = setTimeout(write, WRITE_INTERVAL_MS);
  };
  useChase.subscribe((now, before) => {
    outdated ||= LINKED.some((field) => now[field] !== before[field]);
    if (timer !== undefined) return;
    if (now.step !== before.step && now.shown === before.shown) timer = setTimeout(write, PAINT_FIRST_MS);
    else write();
  });
  usePages.subscribe((now, before) => {
    if (following) return;
    if (now.page !== before.page) {
      setState({ playing: false });
      history.pushState(null, '', address());
    }
    outdated = true;
    if (timer === undefined) write();
  });
  const follow = (): void => {
    following = true;
    openHash(location.hash);
    following = false;
  };
  addEventListener('hashchange', follow);
  follow();
}
