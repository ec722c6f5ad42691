// What stands in for MATLAB's desktop: its dialogs, figures and settings.
import { InputError } from '../../model/errors';
import { refusal, REFUSED, UNSEEN } from '../unsupported';
import { cellColumn } from '../values/arrays';
import { requireTexts, textsIn } from '../values/text';
import type { Library, LibraryFunction } from './function';

/** These have no bearing on a result. */
const SETTINGS = 'format more commandwindow beep echo home dbstop dbclear rehash pack mlock munlock'.split(' ');

const refuse: LibraryFunction = (_, { name }) => {
  throw new InputError(refusal(name, REFUSED.get(name) ?? ''));
};

const drawUnseen: LibraryFunction = (args, call) => {
  const identifier = 'Trialdesk:figures';
  call.warn(refusal(call.name, UNSEEN.get(call.name) ?? ''), identifier);
  call.runtime.warningsOff.add(identifier);
  return call.builtin(call.name, args, call.nargout);
};

export const desktop: Library = {
  ...Object.fromEntries(SETTINGS.map((name) => [name, () => undefined])),
  ...Object.fromEntries(Array.from(REFUSED.keys(), (name) => [name, refuse])),
  ...Object.fromEntries(Array.from(UNSEEN.keys(), (name) => [name, drawUnseen])),
  isdeployed: () => false,
  inputdlg([prompts, , , defaults], { runtime }) {
    const answers = requireTexts(prompts, 'inputdlg: the prompt').map((prompt, i) => {
      const fallback = textsIn(defaults)?.[i] ?? '';
      return runtime.readInput(fallback ? `${prompt} [${fallback}] ` : `${prompt} `) || fallback;
    });
    return cellColumn(answers);
  },
};
