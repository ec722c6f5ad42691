// Psychtoolbox's general helpers: the operating system, text and errors.
import * as declared from './catalogue/helpers';
import { implement, type Implementation } from './implement';
import { wrap } from './screen/text-layout';

export function helperFunctions(): Implementation[] {
  return [
    implement(declared.IsOSX, () => process.platform === 'darwin'),
    implement(declared.IsWin, () => process.platform === 'win32'),
    implement(declared.IsLinux, () => process.platform === 'linux'),
    implement(declared.IsOctave, () => false),
    implement(declared.WrapString, ({ text, width }) =>
      text
        .split('\n')
        .flatMap((line) => wrap(line, ({ length }) => length <= width))
        .join('\n'),
    ),
    implement(declared.psychlasterror, (_, call) => call.invoke('lasterror', [])),
    implement(declared.psychrethrow, ({ err }, call) => call.invoke('rethrow', [err], 0)),
  ];
}
