import { useBackend } from '../../react/hooks/viewer.tsx';
import { useWindowEvent } from '../ui/use-window-event.ts';
import { contentOf, receive, TEXT_FIELDS } from './receive.ts';

/** Text or a file that is pasted outside any field is read as a problem. */
export function usePasteAnywhere(): void {
  const backend = useBackend();
  useWindowEvent('paste', (event) => {
    const { clipboardData } = event;
    // The event's target follows the caret, which may have been left in a field that is now hidden.
    const typing = document.activeElement?.matches(TEXT_FIELDS);
    if (!clipboardData || typing || event.defaultPrevented || document.querySelector('dialog[open]')) return;
    const content = contentOf(clipboardData.getData('text/plain'), clipboardData.files);
    if (!content) return;
    event.preventDefault();
    receive(backend, content);
  });
}
