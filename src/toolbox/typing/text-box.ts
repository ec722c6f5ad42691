// The text box that answers are typed in, and how they are compared.
import type { Rect } from '../../trials/picture';
import type { TextBox } from '../../trials/trial';
import { keyNamed } from '../keys/choices';
import type { Surface } from '../screen/surface';
import type { SessionOptions } from '../session/params';

/** Letter case, surrounding spaces and the way an accent was composed make no difference. */
export function sameAnswer(a: string, b: string): boolean {
  const plain = (text: string): string => text.trim().normalize().toLowerCase();
  return plain(a) === plain(b);
}

/** Below the label and stimulus that `drawSPTBtextbox` draws. */
export function defaultBoxRect({ size: { width, height }, font }: Surface): Rect {
  const top = 0.68 * height;
  return [0.15 * width, top, 0.85 * width, Math.min(0.9 * height, top + 3.5 * font.size)];
}

export function exitKeysOf({ exit_keys: keys }: SessionOptions): string[] {
  return keys.map((key) => keyNamed(key, 'exit_keys'));
}

export function textBox(window: Surface, options: SessionOptions, given: Partial<TextBox> & { rect: Rect }): TextBox {
  const exitKeys = exitKeysOf(options);
  const { shadowText = `Begin typing, and press ${exitKeys.join(' or ')} when finished`, initialText = '' } = given;
  return { ...given, font: window.font, exitKeys, initialText, shadowText: initialText ? '' : shadowText };
}
