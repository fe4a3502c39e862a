import { messageOf } from '../../viewer/wording.ts';
import { isEmbedded, refuseEmbed } from '../ui/embedding.ts';
import { currentHash, type Navigation, openLink, showPage, usePages } from '../ui/navigation.ts';

/** Browsers limit how often a page may rewrite its address. */
const WRITE_INTERVAL_MS = 350;
/** Rewriting it takes milliseconds, which a step should not wait for. */
const PAINT_FIRST_MS = 50;

const addressOf = (navigation: Navigation): string => currentHash(navigation) ?? location.pathname + location.search;

/** Opens what the address names, and from then on keeps the two in step. */
export function connectAddress(onBrokenLink: (reason: string) => void): void {
  let timer: ReturnType<typeof setTimeout> | undefined;
  let lastWrite = Number.NEGATIVE_INFINITY;

  function forgetPending(): void {
    clearTimeout(timer);
    timer = undefined;
  }

  function rewrite(navigation = usePages.getState()): void {
    forgetPending();
    lastWrite = performance.now();
    history.replaceState(null, '', addressOf(navigation));
  }

  usePages.subscribe((now, before) => {
    // An iframe shares its host's history, and a reload should show what the host's author chose.
    if (isEmbedded) return;
    if (now.entries !== before.entries) {
      // The entry that is left must be up to date, for Back to return to.
      if (timer !== undefined) rewrite(before);
      history.pushState(null, '', addressOf(now));
    } else if (now.openings === before.openings && now.states[now.page] !== before.states[now.page]) {
      const wait = lastWrite + WRITE_INTERVAL_MS - performance.now();
      if (before.states[now.page] === undefined && wait <= 0) rewrite();
      else timer ??= setTimeout(rewrite, Math.max(PAINT_FIRST_MS, wait));
    }
  });

  function follow(): void {
    forgetPending();
    try {
      openLink(location.hash, 'replace');
    } catch (error) {
      showPage('chase', undefined, 'replace');
      refuseEmbed(messageOf(error));
      onBrokenLink(messageOf(error));
    }
  }

  // Unlike `hashchange`, this comes before a pending write could overwrite the new address.
  addEventListener('popstate', follow);
  addEventListener('beforeunload', () => timer !== undefined && rewrite());
  follow();
}
