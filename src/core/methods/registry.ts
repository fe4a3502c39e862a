import { InputError } from '../problems/input-error.ts';
import { describeProblem, type Problem } from '../problems/problem.ts';
import { qh, qrVee, qrWedge } from './hessenberg-like/methods.ts';
import { hessenbergQr } from './hessenberg-qr/method.ts';
import type { Method } from './method.ts';
import type { MethodId, Options } from './options.ts';

export const METHODS: Record<MethodId, Method> = {
  qh,
  'qr-wedge': qrWedge,
  'qr-vee': qrVee,
  'hessenberg-qr': hessenbergQr,
};

/** The method that the options name, or the best one for `auto`. Throws an InputError if it does not suit. */
export function chooseMethod(problem: Problem, options: Options): Method {
  const method = options.method === undefined || options.method === 'auto' ? hessenbergQr : METHODS[options.method];
  const refusal = method.refusal(problem, options);
  if (refusal === undefined) return method;
  const suitable = Object.values(METHODS).filter((other) => other.refusal(problem, options) === undefined);
  const advice = suitable.length > 0 ? ` These take it: ${suitable.map(({ id }) => id).join(', ')}.` : '';
  throw new InputError(`This is a ${describeProblem(problem)}, but ${method.id} ${refusal}.${advice}`);
}
