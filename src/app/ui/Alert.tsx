import type { ReactNode } from 'react';

/** Says what went wrong, to a screen reader too. Without a text it draws nothing. */
export function Alert({ className = '', children }: { className?: string; children: ReactNode }): ReactNode {
  if (!children) return null;
  return (
    <p className={`${className} bad`} role="alert">
      {children}
    </p>
  );
}
