import { Fragment, type ReactNode } from 'react';

/** Sets what stands between dollar signs as a symbol. */
export function MathText({ text }: { text: string }): ReactNode {
  return text.split('$').map((part, i) => (
    // biome-ignore lint/suspicious/noArrayIndexKey: the parts have no identity but their place
    <Fragment key={i}>{i % 2 === 1 ? <var>{part}</var> : part}</Fragment>
  ));
}
