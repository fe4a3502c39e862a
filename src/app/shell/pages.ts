import { type ComponentType, lazy } from 'react';
import type { PageId } from '../../formats/link.ts';
import type { PageProps } from '../state/pages.ts';
import { ChasePage } from './ChasePage.tsx';

/** All but the first are loaded when they are opened. */
export const PAGES: Record<PageId, { title: string; Page: ComponentType<PageProps> }> = {
  chase: { title: 'Chase', Page: ChasePage },
  compare: {
    title: 'Compare',
    Page: lazy(async () => ({ default: (await import('../compare/ComparePage.tsx')).ComparePage })),
  },
  sandbox: {
    title: 'Sandbox',
    Page: lazy(async () => ({ default: (await import('../sandbox/SandboxPage.tsx')).SandboxPage })),
  },
  lessons: {
    title: 'Lessons',
    Page: lazy(async () => ({ default: (await import('../lessons/LessonsPage.tsx')).LessonsPage })),
  },
  experiments: {
    title: 'Experiments',
    Page: lazy(async () => ({ default: (await import('../experiments/ExperimentsPage.tsx')).ExperimentsPage })),
  },
};
