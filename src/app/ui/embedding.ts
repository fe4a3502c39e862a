import { useLayoutEffect } from 'react';
import { usePages } from './navigation.ts';

/** With `?embed` in the address, a page stands in an iframe and shows only its heart. */
export const isEmbedded = new URLSearchParams(location.search).has('embed');

/** Gives an embed the reason to show in place of its page. The site goes on with a default, but an embed's reader chose none. */
export function refuseEmbed(refusal: string): void {
  if (isEmbedded) usePages.setState({ refusal });
}

/** Refuses before the page is painted, if there is a reason. */
export function useEmbedRefusal(reason: string | false | undefined): void {
  useLayoutEffect(() => {
    if (reason) refuseEmbed(reason);
  }, [reason]);
}
