import { create } from 'zustand';
import { decodeLink, encodeLink, encodePageLink, type LinkState, type PageId } from '../../formats/link.ts';

export interface Navigation {
  page: PageId;
  /** What each page has in its link. All but Chase check theirs when they open, since links can hold anything. */
  states: Partial<Record<PageId, unknown>> & { chase?: LinkState };
  /** Counts the times that a page was opened from outside, each of which mounts it afresh. */
  openings: number;
  /** Counts the changes that Back can undo. */
  entries: number;
  /** Why an embed cannot show what was opened last. */
  refusal?: string;
}

/** The props of a page. */
export interface PageProps {
  /** Unchecked. Undefined on the first visit. */
  opened: unknown;
}

/** Browsers drop longer addresses. */
const MAX_HASH_LENGTH = 1_000_000;

export const usePages = create<Navigation>(() => ({ page: 'chase', states: {}, openings: 0, entries: 0 }));

/** Goes to a page with exactly this state. `replace` is for an address that the browser has gone to already. */
export function showPage(page: PageId, state: unknown, history: 'push' | 'replace'): void {
  usePages.setState(({ states, openings, entries }) => ({
    page,
    states: { ...states, [page]: state },
    openings: openings + 1,
    refusal: undefined,
    entries: entries + Number(history === 'push'),
  }));
  scrollTo(0, 0);
}

/** Goes to a page, as it was left or with this state. */
export function openPage(page: PageId, state?: unknown): void {
  const { page: current, states } = usePages.getState();
  showPage(page, state ?? states[page], page === current && state === undefined ? 'replace' : 'push');
}

/** Goes to what a hash names. Throws an InputError if the link is broken. */
export function openLink(hash: string, history: 'push' | 'replace' = 'push'): void {
  const link = hash.length > 1 ? decodeLink(hash) : { page: 'chase' as const };
  if ('spec' in link) showPage('chase', link, history);
  else showPage(link.page, link.state, history);
}

/** Goes to Chase with this run. Its breakpoints stay. */
export function openChase(link: LinkState): void {
  openPage('chase', { breakpoints: usePages.getState().states.chase?.breakpoints, ...link });
}

/** Puts a page's state, which must survive JSON, into the address. After a `push`, Back returns to the state before. */
export function publishState(page: PageId, state: unknown, history: 'push' | 'replace' = 'replace'): void {
  usePages.setState((now) => ({
    states: { ...now.states, [page]: state },
    entries: now.entries + Number(history === 'push' && page === now.page),
  }));
}

/** The page's whole state as a hash, however long; undefined if there is nothing yet. */
export const fullHash = ({ page, states }: Navigation = usePages.getState()): string | undefined =>
  page === 'chase' ? states.chase && encodeLink(states.chase) : encodePageLink({ page, state: states[page] });

/** Undefined also if there is too much for a link. */
export function currentHash(navigation?: Navigation): string | undefined {
  const hash = fullHash(navigation);
  return hash && hash.length <= MAX_HASH_LENGTH ? hash : undefined;
}
