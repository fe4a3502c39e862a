import { InputError } from '../problems/input-error.ts';
import { describeProblem, type Problem } from '../problems/problem.ts';
import { AMVW_METHODS } from './amvw/index.ts';
import { LFR_METHODS } from './lfr/index.ts';
import { UNITARY_METHODS } from './unitary-qr/index.ts';
import { DOUBLE_SHIFT_METHODS } from './double-shift-qr/index.ts';
import { EXPLICIT_METHODS } from './explicit/index.ts';
import type { Factorization } from './factorization.ts';
import { STRUCTURED_FACTORIZATIONS } from './factorizations/index.ts';
import { qh, qrVee, qrWedge } from './hessenberg-like/methods.ts';
import { hessenbergQr } from './hessenberg-qr/method.ts';
import type { Method } from './method.ts';
import type { FactorizationId, MethodId, Options } from './options.ts';
import { SEMISEPARABLE_FACTORIZATIONS, SEMISEPARABLE_METHODS } from './semiseparable/index.ts';
import { TRIDIAGONAL_METHODS } from './tridiagonal-qr/index.ts';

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
  hessenbergQr,
  ...DOUBLE_SHIFT_METHODS,
  ...TRIDIAGONAL_METHODS,
  ...EXPLICIT_METHODS,
]);

export const FACTORIZATIONS: Record<FactorizationId, Factorization> = byId([
  ...STRUCTURED_FACTORIZATIONS,
  ...SEMISEPARABLE_FACTORIZATIONS,
]);

/** The method that the options name, or the best one for `auto`. Throws an InputError if it does not suit. */
export function chooseMethod(problem: Problem, options: Options): Method {
  const method = options.method === undefined || options.method === 'auto' ? hessenbergQr : METHODS[options.method];
  const refusal = method.refusal(problem, options);
  if (refusal === undefined) return method;
  const suitable = Object.values(METHODS).filter((other) => other.refusal(problem, options) === undefined);
  const advice = suitable.length > 0 ? ` These take it: ${suitable.map(({ id }) => id).join(', ')}.` : '';
  throw new InputError(`This is a ${describeProblem(problem)}, but ${method.id} ${refusal}.${advice}`);
}
