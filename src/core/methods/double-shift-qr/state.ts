import type { HessenbergState } from '../hessenberg-qr/state.ts';

export interface DoubleShiftState extends HessenbergState {
  safeguards: boolean;
}
