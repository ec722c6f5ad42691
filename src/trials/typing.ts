// A typed trial: text gathers until an exit key or the deadline.
import type { InputEvent } from './input';
import { isModifier } from './key-names';
import { Listener, type Rule, type Scene } from './scene';
import type { TextBox, TypedOutcome, TypedTrial } from './trial';

const SHORTCUTS = new Map([
  ['num', /[\d.-]/],
  ['text', /[\p{L}\p{M} '’-]/u],
]);

/** The text without the characters that `valid_keys` rules out. A key stands for both cases of its letter. */
export function validText(text: string, validKeys: string | undefined): string {
  if (!validKeys) return text;
  const keys = validKeys.normalize().toLowerCase();
  const isValid = (character: string): boolean =>
    SHORTCUTS.get(keys)?.test(character) ?? keys.includes(character.toLowerCase());
  return [...text.normalize()].filter(isValid).join('');
}

export function* typedTrial(scene: Scene, trial: TypedTrial, onset: number, complaint?: string): Rule<TypedOutcome> {
  const listener = yield* Listener.from(scene, onset);
  const { box } = trial;
  const deadline = onset + trial.duration;
  let text = box.initialText;
  let firstKeyTime: number | undefined;
  let event: InputEvent | undefined;

  scene.showTextBox({ ...box, complaint });
  while ((event = yield* listener.next(deadline))) {
    if (event.kind === 'down' && box.exitKeys.includes(event.key)) break;
    const edited = textAfter(text, event, box);
    if (edited !== text || isTypingKey(event, box)) firstKeyTime ??= event.time;
    // Keys typed before the box appeared are not in it yet.
    if (edited !== text && event.kind !== 'edit') scene.showTextBox({ ...box, complaint, initialText: edited });
    text = edited;
  }
  scene.showTextBox(undefined);
  listener.spend();

  const end = event?.time ?? deadline;
  const keystrokes = listener.keystrokesUntil(end);
  return { onset, end, text: text.normalize(), submitted: event !== undefined, firstKeyTime, keystrokes };
}

/** With `valid_keys`, a press counts only once it has changed the text. */
function isTypingKey(event: InputEvent, box: TextBox): boolean {
  return event.kind === 'down' && !isModifier(event.key) && event.key !== 'CapsLock' && !box.validKeys;
}

function textAfter(text: string, event: InputEvent, { validKeys }: TextBox): string {
  if (event.kind === 'edit') return event.text;
  const typed = event.kind === 'text' ? event.text : event.kind === 'down' ? (event.typed ?? '') : '';
  return typed === '\b' ? [...text].slice(0, -1).join('') : text + validText(typed, validKeys);
}
