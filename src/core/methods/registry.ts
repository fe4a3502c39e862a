import { AMVW_METHODS } from './amvw/index.ts';
import { GENERATOR_METHODS } from './companion-generators/index.ts';
import { DOUBLE_SHIFT_METHODS } from './double-shift-qr/index.ts';
import { EXPLICIT_METHODS } from './explicit/index.ts';
import type { Factorization } from './factorization.ts';
import { STRUCTURED_FACTORIZATIONS } from './factorizations/index.ts';
import { GIVENS_WEIGHT_METHODS } from './givens-weight/index.ts';
import { qh, qrVee, qrWedge } from './hessenberg-like/methods.ts';
import { hessenbergQr } from './hessenberg-qr/method.ts';
import { LFR_METHODS } from './lfr/index.ts';
import type { Method } from './method.ts';
import type { FactorizationId, MethodId } from './options.ts';
import { SEMISEPARABLE_FACTORIZATIONS, SEMISEPARABLE_METHODS } from './semiseparable/index.ts';
import { TRIDIAGONAL_METHODS } from './tridiagonal-qr/index.ts';
import { UNITARY_METHODS } from './unitary-qr/index.ts';

const byId = <Item extends { id: string }>(items: Item[]): Record<Item['id'], Item> =>
  Object.fromEntries(items.map((item) => [item.id, item])) as Record<Item['id'], Item>;

export const METHODS: Record<MethodId, Method> = byId<Method>([
  qh,
  qrWedge,
  qrVee,
  ...SEMISEPARABLE_METHODS,
  ...AMVW_METHODS,
  ...LFR_METHODS,
  ...UNITARY_METHODS,
  ...GIVENS_WEIGHT_METHODS,
  ...GENERATOR_METHODS,
  hessenbergQr,
  ...DOUBLE_SHIFT_METHODS,
  ...TRIDIAGONAL_METHODS,
  ...EXPLICIT_METHODS,
]);

export const FACTORIZATIONS: Record<FactorizationId, Factorization> = byId([
  ...STRUCTURED_FACTORIZATIONS,
  ...SEMISEPARABLE_FACTORIZATIONS,
]);
