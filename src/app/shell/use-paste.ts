import { useEffect } from 'react';
import { useBackend } from '../../react/hooks/viewer.tsx';
import { receive } from './receive.ts';

/** Text or a file that is pasted outside any field is read as a problem. */
export function usePasteAnywhere(): void {
  const backend = useBackend();
  useEffect(() => {
    const paste = (event: ClipboardEvent): void => {
      const { clipboardData } = event;
      // The event's target follows the caret, which may have been left in a field that is now hidden.
      const typing = document.activeElement?.matches('textarea, input[type=text], input:not([type])');
      if (!clipboardData || typing || event.defaultPrevented || document.querySelector('dialog[open]')) return;
      // A spreadsheet offers its cells both as text and as a picture.
      const [text, file] = [clipboardData.getData('text/plain'), clipboardData.files[0]];
      if (text.trim() === '' && !file) return;
      event.preventDefault();
      receive(backend, file && [file.name, ''].includes(text.trim()) ? file : text);
    };
    addEventListener('paste', paste);
    return () => removeEventListener('paste', paste);
  }, [backend]);
}
