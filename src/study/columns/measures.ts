// Turns cells into reaction times in seconds and accuracy from 0 to 1, with a note for each liberty taken.
import { numbersOf, readLevels, type Numbers } from '../../formats/sheet/numbers';
import { once, type Sheet, type SheetColumn } from '../../formats/sheet/sheet';
import { wordsOf } from '../../formats/sheet/vocabulary';
import { InputError } from '../../model/errors';
import { info, warning, type Note } from '../../model/session';
import { textAt } from '../../model/table';
import { count, listOf } from '../../model/words';
import type { RtUnit } from './choices';
import type { Convention } from './conventions';

const RIGHT = /^(true|t|y|yes|correct|corr|hit|wahr|vrai|richtig)$/i;
const WRONG = /^(false|f|n|no|incorrect|incorr|wrong|error|miss|falsch|faux)$/i;

/** A typical reaction time below the first is in seconds, and one of at least the second is in milliseconds. */
const [SURELY_SECONDS, SURELY_MILLISECONDS] = [20, 100];

function countWhere(values: Float64Array, test: (value: number) => boolean): number {
  let found = 0;
  for (let i = 0; i < values.length; i++) if (test(values[i] as number)) found++;
  return found;
}

export function isMostlyStray({ values, strayRows }: Numbers): boolean {
  return strayRows.length > 0 && strayRows.length >= countWhere(values, (value) => !Number.isNaN(value));
}

/** Negative values are kept for now. Values above 1 are stray: they are some other code. */
export function accuracyOf(column: SheetColumn): Numbers {
  const plain = column.plainNumbers?.();
  if (plain && countWhere(plain, (value) => value > 1) === 0) return { values: plain, strayRows: [] };
  const texts = column.texts();
  // Among other letters, F, N, T and Y are keys.
  const keys = texts.levels.some((text) => /^[a-z]$/i.test(text) && !RIGHT.test(text) && !WRONG.test(text));
  return readLevels(texts, (text) => {
    if (keys && text.length === 1 && /\D/.test(text)) return undefined;
    if (RIGHT.test(text) || WRONG.test(text)) return Number(RIGHT.test(text));
    const value = Number(
      text
        .replace(/^\[(.+)\]$/, '$1')
        .replace(',', '.')
        .replace('\u2212', '-'),
    );
    return value <= 1 && value > -Infinity ? value : undefined;
  });
}

/** The unit that a convention, the column's name or its values make certain, and which of those it was. */
export function unitOf(column: SheetColumn, convention: Convention): { unit: RtUnit; because: string } | undefined {
  const { values } = numbersOf(column);
  const times = once(() => countWhere(values, (time) => time > 0));
  const mostly = (test: (time: number) => boolean): boolean =>
    countWhere(values, (time) => time > 0 && test(time)) * 2 > times();
  const words = wordsOf(column.name);
  if (/(^| |rt)(ms|msecs?|milliseconds|millis)$/.test(words)) return { unit: 'ms', because: 'its name' };
  if (/ (s|secs?|seconds)$/.test(words)) return { unit: 's', because: 'its name' };
  const { tool, rtUnit, roles } = convention;
  if (rtUnit && roles.rt?.some((pattern) => pattern.test(column.name))) {
    // Files are often converted by hand without being renamed.
    const converted =
      rtUnit === 's'
        ? mostly((time) => time >= SURELY_MILLISECONDS)
        : mostly((time) => time < SURELY_SECONDS && time % 1 !== 0);
    return converted ? undefined : { unit: rtUnit, because: `the ${tool} convention` };
  }
  if (times() === 0 || mostly((time) => time < SURELY_SECONDS)) return { unit: 's', because: 'its values' };
  return mostly((time) => time >= SURELY_MILLISECONDS) ? { unit: 'ms', because: 'its values' } : undefined;
}

/** Stray cells are left out with a warning. A column of little else is the wrong column. */
function checkStrays(sheet: Sheet, column: SheetColumn, numbers: Numbers, expected: string, notes: Note[]): void {
  const { strayRows, reading } = numbers;
  if (reading) notes.push(warning(`In the column ${column.name}, ${reading}.`));
  if (strayRows.length === 0) return;
  const cells = listOf(
    strayRows.map((row) => `"${textAt(column.texts(), row)?.slice(0, 40)}" on ${sheet.placeOf(row)}`),
    'and',
    5,
  );
  if (isMostlyStray(numbers))
    throw new InputError(`the column ${column.name} does not hold ${expected}: it has ${cells}`);
  notes.push(warning(`The column ${column.name} should hold ${expected}. Left out as missing: ${cells}.`));
}

export function readNumbers(sheet: Sheet, column: SheetColumn, notes: Note[]): Float64Array {
  const numbers = numbersOf(column);
  checkStrays(sheet, column, numbers, 'numbers', notes);
  return numbers.values;
}

export function readRts(sheet: Sheet, column: SheetColumn, unit: RtUnit, notes: Note[]): Float64Array {
  const times = readNumbers(sheet, column, notes);
  const seconds = new Float64Array(times.length);
  const perSecond = unit === 'ms' ? 1000 : 1;
  for (let i = 0; i < times.length; i++) seconds[i] = (times[i] as number) > 0 ? (times[i] as number) / perSecond : NaN;
  const impossible = countWhere(times, (time) => time <= 0);
  if (impossible > 0) {
    const first = sheet.placeOf(times.findIndex((time) => time <= 0));
    notes.push(info(`${count(impossible, 'RT')} of 0 or less counted as no response, the first on ${first}.`));
  }
  return seconds;
}

export function readAccuracy(sheet: Sheet, column: SheetColumn, notes: Note[]): Float64Array {
  const numbers = accuracyOf(column);
  checkStrays(sheet, column, numbers, 'accuracy (1/0, TRUE/FALSE, Y/N or correct/incorrect)', notes);
  const negative = countWhere(numbers.values, (value) => value < 0);
  if (negative === 0) return numbers.values;
  const first = sheet.placeOf(numbers.values.findIndex((value) => value < 0));
  notes.push(info(`${count(negative, 'negative accuracy value')} counted as wrong, the first on ${first}.`));
  return numbers.values.map((value) => Math.max(value, 0));
}
