import { type ReactNode, useEffect, useState } from 'react';
import { currentHash } from '../state/address.ts';
import { useChase } from '../state/store.ts';

function CopyLink(): ReactNode {
  const [copied, setCopied] = useState(false);
  useEffect(() => {
    const timer = copied ? setTimeout(() => setCopied(false), 1500) : undefined;
    return () => clearTimeout(timer);
  }, [copied]);
  const copy = async (): Promise<void> => {
    const hash = currentHash();
    if (!hash) {
      useChase.setState({ notice: 'This problem is too large for a link.' });
      return;
    }
    try {
      await navigator.clipboard.writeText(new URL(hash, location.href).href);
      setCopied(true);
    } catch {
      useChase.setState({ notice: 'The browser refused the clipboard. The link is in the address bar.' });
    }
  };
  return (
    <button type="button" onClick={copy}>
      {copied ? 'Copied' : 'Copy link'}
    </button>
  );
}

export function Header(): ReactNode {
  return (
    <header className="masthead">
      <h1>Eigenchase</h1>
      <nav aria-label="Pages">
        <a href={location.pathname} aria-current="page" onClick={(event) => event.preventDefault()}>
          Chase
        </a>
      </nav>
      <CopyLink />
    </header>
  );
}
