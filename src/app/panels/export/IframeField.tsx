import { type ReactNode, useState } from 'react';
import type { Embeddable } from '../../ui/exportable.ts';
import { Toggle } from '../../ui/fields.tsx';
import { currentHash, usePages } from '../../ui/navigation.ts';

export function IframeField({ subject, height, start }: Embeddable): ReactNode {
  const [afresh, setAfresh] = useState(false);
  const navigation = usePages();
  const hash = currentHash(afresh && start ? { ...navigation, states: { [navigation.page]: start() } } : navigation);
  if (!hash) return <p className="hint">This is too large for a link, so it cannot be put in an iframe.</p>;
  const address = new URL(`?embed${hash}`, location.href).href.replaceAll('&', '&amp;');
  return (
    <>
      <label className="field">
        <span className="hint">To embed {subject} in course notes</span>
        <textarea
          readOnly
          rows={2}
          value={`<iframe src="${address}" title="Eigenchase" width="100%" height="${height}" style="border: 0"></iframe>`}
          onFocus={(event) => event.target.select()}
        />
      </label>
      {start && <Toggle label="Open it at its start, without my work" value={afresh} onChange={setAfresh} />}
    </>
  );
}
