import type { ReactNode } from 'react';
import { Diagram } from '../react/player/Diagram.tsx';
import { MathText } from '../react/player/MathText.tsx';
import { Box, Mistake } from '../react/public/Box.tsx';
import type { Theme } from '../react/public/props.ts';
import { stillOf } from '../react/public/still.ts';
import { type Description, partOf } from './description.ts';

const UNPRINTED =
  'This chase could not be drawn in time for printing. Scroll to it on the screen, and then print the page again.';

interface Props {
  /** A string is a mistake. */
  description: Description | string;
}

/** Keeps the place of an element that has not started, so that the page does not move when it does. */
export function Placeholder({ description }: Props): ReactNode {
  const panels = typeof description === 'string' ? [] : description.panels;
  return (
    <>
      <Box part="player" />
      <div className="panels">
        {panels.map((name) => (
          <Box key={name} part={partOf(name)} className={name} />
        ))}
      </div>
    </>
  );
}

/** What is printed for an element that has not started. Printing waits for no worker, so it is computed in this render. */
export function Printout({ description, hostTheme }: Props & { hostTheme: Theme }): ReactNode {
  if (typeof description === 'string') return <Mistake theme={hostTheme}>{description}</Mistake>;
  const { spec, theme = hostTheme } = description;
  const view = stillOf(spec, description);
  if (!view) return <Mistake theme={theme}>{UNPRINTED}</Mistake>;
  return (
    <Box part="diagram" theme={theme}>
      <figure className="card">
        <Diagram view={view} duration={0} />
        <figcaption>
          <strong>
            <MathText text={view.frame.title} />.
          </strong>{' '}
          <MathText text={view.frame.text} />
        </figcaption>
      </figure>
    </Box>
  );
}
