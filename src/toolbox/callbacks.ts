// Calls the functions that a script hands to the toolbox.
import type { Call } from '../matlab/host';
import { messageOf } from '../model/errors';
import type { Value } from '../model/value';
import type { Callable } from './parameter-types';

/** The function's name, or an anonymous function's text. */
export function nameOf(callee: Callable): string {
  return typeof callee === 'string' ? callee : (callee.text ?? '').replace(/^@(?!\()/, '');
}

/** Passes fewer arguments, or asks for fewer outputs, if the function does not have so many. */
export function invokeFlexibly(call: Call, callee: Callable, args: readonly Value[], nargout: number): Value[] {
  try {
    return call.invoke(callee, args, nargout);
  } catch (error) {
    const message = messageOf(error);
    if (nargout > 0 && /too many output/i.test(message)) return invokeFlexibly(call, callee, args, nargout - 1);
    if (args.length > 1 && /too many input/i.test(message)) {
      return invokeFlexibly(call, callee, args.slice(0, -1), nargout);
    }
    throw error;
  }
}
