// Breaks text into lines and places them.
import type { Font, Rect, TextOp } from '../../trials/picture';
import type { Stage } from '../stage';
import { centreOf, sizeOfRect } from './geometry';
import type { Surface } from './surface';

/** The part of a line's height that lies above its baseline. */
export const ASCENT = 0.8;
const PARAGRAPH_SPACING = 1.3;
const SMALLEST_SIZE = 10;

/** Scripts write a line break as the two characters `\n`, or as the character itself. */
export function linesIn(text: string): string[] {
  return text.split(/\\n|\r\n|\n|\r/);
}

/** Breaks a line at spaces. A word that is too long for a line by itself is left whole. */
export function wrap(line: string, fits: (line: string) => boolean): string[] {
  if (fits(line)) return [line];
  const [first = '', ...words] = line.split(' ');
  const lines = [first];
  for (const word of words) {
    const longer = `${lines.at(-1)} ${word}`;
    if (fits(longer)) lines[lines.length - 1] = longer;
    else lines.push(word);
  }
  return lines;
}

/** Centres text in a rect, wrapping it and if need be shrinking it to fit. */
export function drawParagraph(stage: Stage, window: Surface, text: string, area: Rect, font: Font = window.font): void {
  const { width, height } = sizeOfRect(area);
  // Words are measured one at a time, since the stage remembers each and every new measurement costs a message.
  const widthOf = (line: string): number =>
    line.split(/(?<= )/).reduce((sum, word) => sum + stage.textWidth(word, font), 0);
  const fits = (line: string): boolean => line.length * font.size <= width || widthOf(line) <= width;
  const lines = linesIn(text).flatMap((line) => wrap(line, fits));
  const pitch = PARAGRAPH_SPACING * font.size;
  if ((lines.length * pitch > height || !lines.every(fits)) && font.size > SMALLEST_SIZE) {
    return drawParagraph(stage, window, text, area, { ...font, size: Math.floor(0.85 * font.size) });
  }
  const [x, middle] = centreOf(area);
  const baseline = middle - ((lines.length - 1) * pitch) / 2 + (ASCENT - 0.5) * font.size;
  const color = window.textColor;
  window.drawAll(
    lines.map((line, i): TextOp => ({
      kind: 'text',
      text: line,
      x,
      y: baseline + i * pitch,
      align: 'center',
      font,
      color,
    })),
  );
}
