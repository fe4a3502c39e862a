import { type ReactNode, useState } from 'react';
import { useViewer } from '../../../react/hooks/viewer.tsx';
import type { EditorProps } from './use-drafts.ts';

type Editors = typeof import('./EditorDialog.tsx');

/** Loads the editors when first pressed. They then stay mounted, so that closing them loses nothing. */
export function EditButton(props: EditorProps): ReactNode {
  const { pause, notify } = useViewer();
  const [editors, setEditors] = useState<Editors>();
  const [open, setOpen] = useState(false);
  const show = async (): Promise<void> => {
    try {
      setEditors(await import('./EditorDialog.tsx'));
      setOpen(true);
      pause();
    } catch {
      notify('The editor could not be loaded. Check the connection, and reload the page.');
    }
  };
  return (
    <>
      <button type="button" aria-haspopup="dialog" onClick={show}>
        Edit…
      </button>
      {editors && <editors.EditorDialog {...props} open={open} onClose={() => setOpen(false)} />}
    </>
  );
}
