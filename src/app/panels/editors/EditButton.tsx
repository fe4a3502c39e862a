import { type ReactNode, useState } from 'react';
import { useChase } from '../../state/store.ts';

type Editors = typeof import('./EditorDialog.tsx');

/** Loads the editors when first pressed. They then stay mounted, so that closing them loses nothing. */
export function EditButton(): ReactNode {
  const [editors, setEditors] = useState<Editors>();
  const [open, setOpen] = useState(false);
  const show = async (): Promise<void> => {
    try {
      setEditors(await import('./EditorDialog.tsx'));
      setOpen(true);
      useChase.setState({ playing: false });
    } catch {
      useChase.setState({ notice: 'The editor could not be loaded. Check the connection, and reload the page.' });
    }
  };
  return (
    <>
      <button type="button" aria-haspopup="dialog" onClick={show}>
        Edit…
      </button>
      {editors && <editors.EditorDialog open={open} onClose={() => setOpen(false)} />}
    </>
  );
}
