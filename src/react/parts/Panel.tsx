import type { ReactNode } from 'react';

interface PanelProps {
  className: string;
  title: ReactNode;
  control?: ReactNode;
  legend?: ReactNode;
  children: ReactNode;
}

/** A title, a figure and a legend, each level with those of its neighbours. */
export function Panel({ className, title, control, legend, children }: PanelProps) {
  return (
    <section className={`analysis-panel ${className}`}>
      <header>
        <h2 className="card-title">{title}</h2>
        {control}
      </header>
      <div className="analysis-figure">{children}</div>
      <div className="analysis-legend muted">{legend}</div>
    </section>
  );
}
