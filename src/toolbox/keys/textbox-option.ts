// Descriptors such as `other [textbox 0 0 400 100 "Which one?"]`, which open a text box when they are chosen.
import { InputError } from '../../model/errors';
import type { Rect } from '../../trials/picture';
import { box } from '../catalogue/experiment-types';
import { rowVector } from '../values';

export interface TextboxOption {
  readonly rect?: Rect;
  readonly prompt: string;
}

const TAG = /\[textbox\b([^"\]]*)(?:"([^"]*)"\s*)?\]/i;

export function withoutTextbox(descriptor: string): string {
  return TAG.test(descriptor) ? descriptor.replace(TAG, '').trim() || 'other' : descriptor;
}

export function hasTextbox(descriptor: string): boolean {
  return /\[textbox\b/i.test(descriptor);
}

export function textboxIn(descriptor: string): TextboxOption | undefined {
  if (!hasTextbox(descriptor)) return undefined;
  const [tag, bounds = '', prompt = 'Please elaborate on your response'] = TAG.exec(descriptor) ?? [];
  const sides = bounds
    .split(/[\s,]+/)
    .filter(Boolean)
    .map(Number);
  const rect = box.read(rowVector(sides));
  if (tag !== undefined && (rect || sides.length === 0)) return { rect, prompt };
  throw new InputError(
    `a respmap's text box must look like [textbox], [textbox 0 0 400 100], [textbox "prompt"] or ` +
      `[textbox 0 0 400 100 "prompt"], not '${descriptor}'`,
  );
}
