import type { Method } from '../method.ts';
import { doubleShiftQr } from './method.ts';

export const DOUBLE_SHIFT_METHODS: Method[] = [doubleShiftQr];
