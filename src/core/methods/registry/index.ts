import { companionGenerators } from '../companion-generators/method.ts';
import { givensWeight } from '../givens-weight/method.ts';
import { lfr } from '../lfr/method.ts';
import type { Method } from '../method.ts';
import type { MethodId } from '../options.ts';
import { qz, rationalQz } from '../pencil/methods.ts';
import { qhRankP, qrRankP } from '../rank-p/methods.ts';
import { semiseparableQh, semiseparableQr } from '../semiseparable/methods.ts';
import { zigzag } from '../zigzag/method.ts';
import { byId, CATALOGUE } from './catalogue.ts';

/** The catalogue with the code of every method. The page's first diagram does not load it. */
export const METHODS: Record<MethodId, Method> = {
  ...CATALOGUE,
  ...byId<Method>([
    zigzag,
    qhRankP,
    qrRankP,
    semiseparableQh,
    semiseparableQr,
    lfr,
    givensWeight,
    companionGenerators,
    qz,
    rationalQz,
  ]),
};
