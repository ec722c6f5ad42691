// Calls the functions that a script hands to the toolbox.
import type { Call } from '../matlab/host';
import { messageOf } from '../model/errors';
import type { Value } from '../model/value';
import type { Callable } from './parameter-types';

/** The function's name, or an anonymous function's text. */
export function nameOf(callee: Callable): string {
  return typeof callee === 'string' ? callee : (callee.text ?? '').replace(/^@(?!\()/, '');
}

/** Asks for `nargout` outputs, or for fewer if the function does not have so many. */
export function invokeFlexibly(call: Call, callee: Callable, args: readonly Value[], nargout: number): Value[] {
  try {
    return call.invoke(callee, args, nargout);
  } catch (error) {
    if (nargout === 0 || !/too many output/i.test(messageOf(error))) throw error;
    return invokeFlexibly(call, callee, args, nargout - 1);
  }
}
