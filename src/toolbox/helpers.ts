// Psychtoolbox's general helpers: shuffling, the operating system, and errors.
import * as declared from './catalogue/helpers';
import { implement, type Implementation } from './implement';
import { shuffle } from './shuffle';

export function helperFunctions(): Implementation[] {
  return [
    implement(declared.Shuffle, ({ x, bindDim }, call) => shuffle(x, bindDim, () => call.random())),
    implement(declared.IsOSX, () => process.platform === 'darwin'),
    implement(declared.IsWin, () => process.platform === 'win32'),
    implement(declared.IsLinux, () => process.platform === 'linux'),
    implement(declared.psychlasterror, (_, call) => call.invoke('lasterror', [])),
    implement(declared.psychrethrow, ({ err }, call) => call.invoke('rethrow', [err], 0)),
  ];
}
