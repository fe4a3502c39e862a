import type { Method } from '../method.ts';
import { unitaryQr } from './method.ts';

export const UNITARY_METHODS: Method[] = [unitaryQr];
