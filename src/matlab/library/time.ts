// Stopwatches and waiting, on the host's clock.
import { systemClock } from '../host';
import type { Library } from './function';

export const time: Library = {
  tic(_, { host, runtime, nargout }) {
    const now = (host.clock ?? systemClock).seconds();
    if (nargout > 0) return now;
    runtime.session.ticTime = now;
    return undefined;
  },
  toc([start], call) {
    const elapsed = (call.host.clock ?? systemClock).seconds() - Number(start ?? call.runtime.session.ticTime);
    return call.nargout > 0 ? elapsed : call.print(`Elapsed time is ${elapsed.toFixed(6)} seconds.\n`);
  },
  pause([seconds], { host }) {
    if (typeof seconds === 'number') (host.clock ?? systemClock).sleep(seconds);
  },
};
