import { type ComponentType, lazy } from 'react';
import type { PageId } from '../../formats/link.ts';
import { ChasePage } from '../pages/chase/ChasePage.tsx';
import type { PageProps } from '../ui/navigation.ts';

/** All but the first are loaded when they are opened. */
export const PAGES: Record<PageId, { title: string; Page: ComponentType<PageProps> }> = {
  chase: { title: 'Chase', Page: ChasePage },
  compare: {
    title: 'Compare',
    Page: lazy(async () => ({ default: (await import('../pages/compare/ComparePage.tsx')).ComparePage })),
  },
  sandbox: {
    title: 'Sandbox',
    Page: lazy(async () => ({ default: (await import('../pages/sandbox/SandboxPage.tsx')).SandboxPage })),
  },
  lessons: {
    title: 'Lessons',
    Page: lazy(async () => ({ default: (await import('../pages/lessons/LessonsPage.tsx')).LessonsPage })),
  },
  experiments: {
    title: 'Experiments',
    Page: lazy(async () => ({ default: (await import('../pages/experiments/ExperimentsPage.tsx')).ExperimentsPage })),
  },
};
