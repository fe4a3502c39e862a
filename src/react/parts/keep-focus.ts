import type { MouseEvent } from 'react';

/** For `onMouseDown`. A click then takes no focus, so that the arrow keys go on stepping through the run. */
export const keepFocus = (event: MouseEvent): void => event.preventDefault();
