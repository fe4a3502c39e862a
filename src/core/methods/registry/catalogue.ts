import { amvw } from '../amvw/method.ts';
import { offer as companionGenerators } from '../companion-generators/offer.ts';
import { doubleShiftQr } from '../double-shift-qr/method.ts';
import { explicitQh, explicitQr, explicitRational } from '../explicit/methods.ts';
import type { FactorizationOffer } from '../factorization.ts';
import { OFFERS } from '../factorizations/offers.ts';
import { offer as givensWeight } from '../givens-weight/offer.ts';
import { qh, qrVee, qrWedge } from '../hessenberg-like/methods.ts';
import { hessenbergQr } from '../hessenberg-qr/method.ts';
import { offer as lfr } from '../lfr/offer.ts';
import type { Method, MethodOffer } from '../method.ts';
import type { FactorizationId, MethodId } from '../options.ts';
import { qzOffer, rationalQzOffer } from '../pencil/offers.ts';
import { qhOffer as qhRankP, qrOffer as qrRankP } from '../rank-p/offers.ts';
import { givensVector } from '../semiseparable/givens-vector.ts';
import { qhOffer as semiseparableQh, qrOffer as semiseparableQr } from '../semiseparable/offers.ts';
import { tridiagonalQr } from '../tridiagonal-qr/method.ts';
import { unitaryQr } from '../unitary-qr/method.ts';
import { offer as zigzag } from '../zigzag/offer.ts';

export const byId = <Item extends { id: string }>(items: Item[]): Record<Item['id'], Item> =>
  Object.fromEntries(items.map((item) => [item.id, item])) as Record<Item['id'], Item>;

export type Catalogue = Record<MethodId, Method | MethodOffer>;

export const hasCode = (entry: Method | MethodOffer): entry is Method => 'sweep' in entry;

/** Every method, in the order of the menus. The large ones are only offered here, and `index.ts` adds their code. */
export const CATALOGUE: Catalogue = byId<Method | MethodOffer>([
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
  qzOffer,
  rationalQzOffer,
  explicitQh,
  explicitQr,
  explicitRational,
]);

export const FACTORIZATION_OFFERS: Record<FactorizationId, FactorizationOffer> = {
  ...OFFERS,
  'givens-vector': givensVector,
};
