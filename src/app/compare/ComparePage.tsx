import type { PageProps } from '../state/pages.ts';

export function ComparePage(_props: PageProps) {
  return null;
}
