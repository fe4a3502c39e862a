import type { Method } from '../method.ts';
import { explicitQh, explicitQr, explicitRational } from './methods.ts';

export const EXPLICIT_METHODS: Method[] = [explicitQh, explicitQr, explicitRational];
