// Turns the browser's key events into presses and releases of named keys, and keeps them from everything else.
import type { KeyEvent } from '../../src/trials/input';
import { keyName } from '../../src/trials/key-names';
import type { Clock } from './clock';
import type { TextControl } from './text-control';

const MODIFIERS = new Map([
  ['Shift', 'Shift'],
  ['Control', 'Control'],
  ['Alt', 'Alt'],
  ['AltGraph', 'Alt'],
  ['Meta', 'GUI'],
]);
const RENAMED = new Map([
  ['Delete', 'DeleteForward'],
  ['ContextMenu', 'Application'],
]);

/** Digits go by where the key is, whatever the layout or NumLock. Everything else goes by what it types. */
function nameOf({ key, code }: KeyboardEvent): string | undefined {
  const digit = /^(?:Digit|Numpad)(\d)$/.exec(code)?.[1];
  const modifier = MODIFIERS.get(key);
  if (modifier) return `${code.endsWith('Right') ? 'Right' : 'Left'}${modifier}`;
  return RENAMED.get(digit ?? key) ?? keyName(digit ?? key);
}

function typedBy({ key, ctrlKey, metaKey }: KeyboardEvent): string | undefined {
  if (key === 'Backspace') return '\b';
  return [...key].length === 1 && !ctrlKey && !metaKey ? key : undefined;
}

export class Keyboard {
  /** By physical key, so that a release has the name of its press even if Shift has changed in between. */
  private readonly held = new Map<string, { name: string; inTextBox: boolean }>();

  constructor(
    private readonly clock: Clock,
    private readonly text: TextControl,
    private readonly emit: (event: KeyEvent) => void,
  ) {}

  /** VS Code passes a webview's keys to its shortcuts even after `preventDefault`, so the event must go no further. */
  onKey(event: KeyboardEvent): void {
    event.stopImmediatePropagation();
    const time = this.clock.at(event.timeStamp);
    const physical = event.code || event.key;
    if (event.type === 'keydown') this.press(event, physical, time);
    // macOS sends no release for keys let go while Command was down.
    else if (event.key === 'Meta') this.releaseAll(time);
    else this.release(physical, time);
  }

  releaseAll(time: number): void {
    for (const physical of this.held.keys()) this.release(physical, time);
  }

  private press(event: KeyboardEvent, physical: string, time: number): void {
    // Keys that work an input method, Return among them, belong to it. Safari marks the last one only by this code.
    if (event.isComposing || event.keyCode === 229) return;
    const name = nameOf(event);
    const inTextBox = this.text.holds(event.target);
    const isCommand = name === 'tab' || /^F\d/.test(name ?? '') || this.text.view?.exitKeys.includes(name ?? '');
    const isHeldOver = event.repeat && !this.held.get(physical)?.inTextBox;
    if (!inTextBox || isCommand || isHeldOver) event.preventDefault();
    if (event.repeat || name === undefined || this.held.has(physical)) return;
    this.held.set(physical, { name, inTextBox });
    this.emit({ kind: 'down', time, key: name, typed: inTextBox ? undefined : typedBy(event) });
    // On macOS this key is "down" for as long as its light is on.
    if (name === 'CapsLock') this.release(physical, time);
  }

  private release(physical: string, time: number): void {
    const key = this.held.get(physical)?.name;
    this.held.delete(physical);
    if (key !== undefined) this.emit({ kind: 'up', time, key });
  }
}
