import { amvw } from '../amvw/method.ts';
import { companionGenerators } from '../companion-generators/method.ts';
import { doubleShiftQr } from '../double-shift-qr/method.ts';
import { explicitQh, explicitQr, explicitRational } from '../explicit/methods.ts';
import type { FactorizationOffer } from '../factorization.ts';
import { OFFERS } from '../factorizations/offers.ts';
import { givensWeight } from '../givens-weight/method.ts';
import { qh, qrVee, qrWedge } from '../hessenberg-like/methods.ts';
import { hessenbergQr } from '../hessenberg-qr/method.ts';
import { lfr } from '../lfr/method.ts';
import type { Method } from '../method.ts';
import type { FactorizationId, MethodId } from '../options.ts';
import { qhRankP, qrRankP } from '../rank-p/methods.ts';
import { givensVector } from '../semiseparable/givens-vector.ts';
import { semiseparableQh, semiseparableQr } from '../semiseparable/methods.ts';
import { tridiagonalQr } from '../tridiagonal-qr/method.ts';
import { unitaryQr } from '../unitary-qr/method.ts';
import { zigzag } from '../zigzag/method.ts';

export const byId = <Item extends { id: string }>(items: Item[]): Record<Item['id'], Item> =>
  Object.fromEntries(items.map((item) => [item.id, item])) as Record<Item['id'], Item>;

export const METHODS: Record<MethodId, Method> = byId<Method>([
  qh,
  qrWedge,
  qrVee,
  zigzag,
  qhRankP,
  qrRankP,
  semiseparableQh,
  semiseparableQr,
  amvw,
  lfr,
  unitaryQr,
  givensWeight,
  companionGenerators,
  hessenbergQr,
  doubleShiftQr,
  tridiagonalQr,
  explicitQh,
  explicitQr,
  explicitRational,
]);

export const FACTORIZATION_OFFERS: Record<FactorizationId, FactorizationOffer> = {
  ...OFFERS,
  'givens-vector': givensVector,
};
