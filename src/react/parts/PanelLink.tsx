import { createContext, type ReactNode, use } from 'react';

/** Brings the panel with this id into view. Only a page whose panels can be swapped provides it. */
export const ShowPanelContext = createContext<((id: string, enlarged: boolean) => void) | undefined>(undefined);

interface PanelLinkProps {
  /** The id of the panel. */
  to: string;
  enlarged?: boolean;
  /** Puts the viewer into the state that the panel is to show. */
  onFollow?(): void;
  children: ReactNode;
}

/** A button that opens another panel. It is left out where the page cannot open one. */
export function PanelLink({ to, enlarged = false, onFollow, children }: PanelLinkProps): ReactNode {
  const show = use(ShowPanelContext);
  if (!show) return null;
  const follow = (): void => {
    onFollow?.();
    show(to, enlarged);
  };
  return (
    <button type="button" onClick={follow}>
      {children}
    </button>
  );
}
