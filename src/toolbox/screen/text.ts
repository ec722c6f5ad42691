// DrawFormattedText, and Screen's subcommands for text.
import type { Call } from '../../matlab/host';
import type { Value } from '../../model/value';
import type { Font, TextOp } from '../../trials/picture';
import { DrawFormattedText } from '../catalogue/drawing';
import { SCREEN } from '../catalogue/screen';
import type { Context } from '../context';
import type { ArgumentsOf } from '../declaration';
import { implement, type Implementation } from '../implement';
import { rowVector } from '../values';
import { colourOf, FULL } from './colours';
import { centreOf } from './geometry';
import type { Surface } from './surface';
import { ASCENT, linesIn, wrap } from './text-layout';

function textOf(text: string | readonly number[]): string {
  return typeof text === 'string'
    ? text
    : text.map((code) => String.fromCodePoint(code > 0 && code <= 0x10ffff ? Math.round(code) : 32)).join('');
}

function styleOf({ bold, italic, underline }: Font): number {
  return (bold ? 1 : 0) + (italic ? 2 : 0) + (underline ? 4 : 0);
}

function setTextColour(window: Surface, colour: readonly number[] | undefined): void {
  if (colour) window.textColor = colourOf(colour, window.colorRange);
}

export function textCommands(context: Context): Implementation[] {
  const { stage, windows } = context;
  function restyle<T>(handle: number, value: T | undefined, change: (value: T) => Partial<Font>): Font {
    const window = windows.surface(handle);
    const before = window.font;
    if (value !== undefined) window.font = { ...before, ...change(value) };
    return before;
  }
  return [
    implement(SCREEN.TextSize, ({ window, value }) => restyle(window, value, (size) => ({ size })).size),
    implement(SCREEN.TextFont, ({ window, value }) => restyle(window, value, (family) => ({ family })).family),
    implement(SCREEN.TextStyle, ({ window, value }) =>
      styleOf(
        restyle(window, value, (style) => ({ bold: !!(style & 1), italic: !!(style & 2), underline: !!(style & 4) })),
      ),
    ),
    implement(SCREEN.TextColor, (args) => {
      const window = windows.surface(args.window);
      const before = window.textColor.map((level) => (level * window.colorRange) / FULL);
      setTextColour(window, args.value);
      return rowVector(before);
    }),
    implement(SCREEN.TextBounds, ({ window, text, x, y }) => {
      const { font } = windows.surface(window);
      const width = stage.textWidth(textOf(text), font);
      return [rowVector([0, 0, width, font.size]), rowVector([x, y, x + width, y + font.size])];
    }),
    implement(SCREEN.DrawText, (args) => drawText(context, args)),
  ];
}

function drawText({ stage, windows }: Context, args: ArgumentsOf<typeof SCREEN.DrawText>): Value[] {
  const window = windows.surface(args.window);
  setTextColour(window, args.color);
  const { font, pen, textColor: color } = window;
  const { x = pen[0], y = pen[1], backgroundColor } = args;
  const text = textOf(args.text);
  const right = x + stage.textWidth(text, font);
  const top = args.yIsBaseline ? y - ASCENT * font.size : y;
  if (backgroundColor) {
    window.draw({
      kind: 'rect',
      rect: [x, top, right, top + font.size],
      color: colourOf(backgroundColor, window.colorRange),
    });
  }
  window.draw({ kind: 'text', text, x, y: top + ASCENT * font.size, font, color });
  window.pen = [right, y];
  return [right, y, font.size];
}

export function formattedText(context: Context): Implementation {
  return implement(DrawFormattedText, (args, call) => drawFormattedText(context, args, call));
}

function drawFormattedText(
  { stage, windows }: Context,
  args: ArgumentsOf<typeof DrawFormattedText>,
  call: Call,
): Value[] {
  const window = windows.surface(args.window);
  setTextColour(window, args.color);
  const { font, textColor: color } = window;
  const { sx, sy, wrapat, winRect = window.rect } = args;
  const lines = linesIn(textOf(args.text)).flatMap((line) => wrap(line, ({ length }) => !wrapat || length <= wrapat));
  const widths = (): number[] => lines.map((line) => stage.textWidth(line, font));
  const [middleX, middleY] = centreOf(winRect);

  const pitch = font.size * args.vSpacing;
  const height = (lines.length - 1) * pitch + font.size;
  const top = typeof sy === 'number' ? sy - ASCENT * font.size : sy === 'center' ? middleY - height / 2 : winRect[1];
  const baseline = (line: number): number => top + ASCENT * font.size + line * pitch;
  const align = sx === 'center' || sx === 'right' ? sx : 'left';
  const edges = { left: winRect[0], center: middleX, right: winRect[2] };
  const x = typeof sx === 'number' ? sx : sx === 'centerblock' ? middleX - Math.max(...widths()) / 2 : edges[sx];
  const ops = lines.map((text, i): TextOp => ({ kind: 'text', text, x, y: baseline(i), align, font, color }));
  window.drawAll(ops.filter(({ text }) => text !== ''));

  // Measuring text costs a message to the page, so it is left out unless the script asks where the text went.
  if (call.nargout === 0) return [];
  const leftOf = (width: number): number => x - width * { left: 0, center: 0.5, right: 1 }[align];
  const [widest, last = 0] = [Math.max(...widths()), widths().at(-1)];
  return [
    leftOf(last) + last,
    baseline(lines.length - 1),
    rowVector([leftOf(widest), top, leftOf(widest) + widest, top + height]),
  ];
}
