import { type ReactNode, use } from 'react';
import type { BoxProps, Theme } from './props.ts';
import { SHEET, SheetIsAdopted } from './sheet.ts';

export type PartKind = 'player' | 'diagram' | 'map' | 'plot' | 'message';

interface Props extends BoxProps {
  /** It decides the size. */
  part: PartKind;
  theme?: Theme;
  children?: ReactNode;
}

/** The scope of our styles. React moves the sheet to the document's head, or to the shadow root, and keeps one copy. */
export function Box({ part, theme, className, style, children }: Props): ReactNode {
  return (
    <div
      className={className ? `eigenchase ${className}` : 'eigenchase'}
      style={style}
      data-part={part}
      data-theme={theme}
    >
      {!use(SheetIsAdopted) && (
        <style href="eigenchase" precedence="eigenchase">
          {SHEET}
        </style>
      )}
      {children}
    </div>
  );
}

export function Mistake({ theme, children }: { theme?: Theme; children: string }): ReactNode {
  return (
    <Box part="message" theme={theme}>
      <p className="card bad" role="alert" style={{ overflowWrap: 'anywhere' }}>
        {children}
      </p>
    </Box>
  );
}
