import { createContext } from 'react';
import base from '../styles/base.css?inline';
import embedded from '../styles/embedded.css?inline';
import theme from '../styles/theme.css?inline';

/** The build puts their text here (scripts/embedded-styles.mjs). */
declare const BUNDLED_CSS_MODULES: string;

/** All the styles of the components. */
export const SHEET: string = embedded + theme + base + BUNDLED_CSS_MODULES;

/** True in a shadow root that has adopted the sheet already. */
export const SheetIsAdopted = createContext(false);
