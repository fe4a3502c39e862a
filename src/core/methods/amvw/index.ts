import type { Method } from '../method.ts';
import { amvw } from './method.ts';

export const AMVW_METHODS: Method[] = [amvw];
