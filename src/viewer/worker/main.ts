import { serveModules } from './host.ts';
import { MODULES } from './modules.ts';

serveModules(MODULES);
