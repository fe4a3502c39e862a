import * as changes from '../../viewer/changes.ts';
import { chase } from './store.ts';

export const { seek, open: startRun } = chase;
export const setProcedure = changes.setProcedure.bind(null, chase);
export const openInSandbox = (): void => undefined;
