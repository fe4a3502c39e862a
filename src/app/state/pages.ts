import { create } from 'zustand';
import type { PageId } from '../../formats/link.ts';

export interface PagesState {
  page: PageId;
  /** What each page but Chase has in its link. A page checks it when it opens, since links can hold anything. */
  states: Partial<Record<PageId, unknown>>;
  /** Counts the times that a page was given a state from outside, each of which opens it afresh. */
  openings: number;
}

export const usePages = create<PagesState>(() => ({ page: 'chase', states: {}, openings: 0 }));

/** Goes to a page, as it was left or with this state. */
export function openPage(page: PageId, state?: unknown): void {
  usePages.setState(({ states, openings }) => ({
    page,
    states: state === undefined ? states : { ...states, [page]: state },
    openings: openings + 1,
  }));
  scrollTo(0, 0);
}

/** Puts a page's state, which must survive JSON, into the address. */
export function publishState(page: PageId, state: unknown): void {
  usePages.setState(({ states }) => ({ states: { ...states, [page]: state } }));
}

/** The props of every page but Chase. */
export interface PageProps {
  /** Unchecked. Undefined on the first visit. */
  opened: unknown;
}
