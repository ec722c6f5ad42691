// drawSPTBchoices: a label, and a grid of choices, each with its key in a black circle.
import type { Call } from '../../matlab/host';
import { InputError } from '../../model/errors';
import { describe } from '../../model/value';
import type { Rect } from '../../trials/picture';
import type * as declared from '../catalogue/trials';
import type { Context } from '../context';
import type { ArgumentsOf } from '../declaration';
import * as t from '../parameter-types';
import { BLACK, WHITE } from '../screen/colours';
import { drawStimulus, textOf } from '../screen/stimulus';
import type { Surface } from '../screen/surface';
import { band } from '../screen/geometry';
import { drawParagraph } from '../screen/text-layout';
import { entriesIn } from '../session/maps';
import { cellReader } from '../values';
import { withoutTextbox } from './textbox-option';

const MOST_IN_A_ROW = 5;
const KEY_SYMBOLS = new Map(Object.entries({ leftarrow: '←', rightarrow: '→', uparrow: '↑', downarrow: '↓' }));
const gridSize = t.such(
  t.numbers,
  '[rows cols]',
  (size) => size.length === 2 && size.every((n) => Number.isInteger(n) && n > 0),
);

export function drawChoices(context: Context, args: ArgumentsOf<typeof declared.drawSPTBchoices>, call: Call): void {
  const window = context.windows.surface(args.window);
  const setting = cellReader('draw_func_args', args.draw_func_args);
  const label = setting(1, t.label);
  const keyed = entriesIn(args.respmap);
  const choices = entriesIn(setting(2, t.map) ?? args.respmap);
  const leastRows = Math.ceil(choices.length / MOST_IN_A_ROW);
  const [rows = 1, columns = 1] = setting(3, gridSize) ?? [leastRows, Math.ceil(choices.length / leastRows)];
  if (rows * columns < choices.length) {
    throw new InputError(
      `draw_func_args{3} must have room for ${choices.length} choices, and [${rows} ${columns}] has not`,
    );
  }

  if (label) drawParagraph(context.stage, window, label, band(window.rect, 0.05, 0.25));
  const [left, top, right, bottom] = band(window.rect, label ? 0.27 : 0.15, 0.9);
  const width = (right - left) / columns;
  const radius = 0.9 * window.font.size;
  choices.forEach(({ descriptor, input }, i) => {
    const isText = textOf(descriptor) !== undefined;
    const pitch = Math.min((bottom - top) / rows, Math.max(width, 6 * radius) + 3 * radius);
    const x = left + (i % columns) * width;
    const y = (top + bottom - rows * pitch) / 2 + Math.floor(i / columns) * pitch;
    const margin = isText ? Math.max(0, (pitch - 8 * radius) / 2) : 0;
    const area: Rect = [x + 0.05 * width, y + margin, x + 0.95 * width, y + pitch - margin - 3 * radius];
    drawStimulus(context, call, window, typeof descriptor === 'string' ? withoutTextbox(descriptor) : descriptor, area);
    const key = describe(input ?? keyed[i]?.input);
    if (key) drawKey(context, window, key, [x + width / 2, area[3] + 1.4 * radius], radius);
  });
}

function drawKey(
  { stage }: Context,
  window: Surface,
  key: string,
  [x, y]: readonly [number, number],
  radius: number,
): void {
  const text = KEY_SYMBOLS.get(key.toLowerCase()) ?? (/^\d\W$/.test(key) ? key.slice(0, 1) : key);
  const shrink = Math.min(1, (1.7 * radius) / stage.textWidth(text, window.font));
  const font = { ...window.font, size: window.font.size * shrink };
  const rect: Rect = [x - radius, y - radius, x + radius, y + radius];
  window.draw(
    { kind: 'oval', rect, color: BLACK },
    { kind: 'oval', rect, color: window.textColor, pen: 1 },
    { kind: 'text', text, x, y: y + 0.33 * font.size, align: 'center', font, color: WHITE },
  );
}
