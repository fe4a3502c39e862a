import { createContext } from 'react';

/** The size of a plot that is drawn for a file, where nothing can be measured and there is no canvas. */
export const PaperContext = createContext<{ width: number; height: number } | undefined>(undefined);
