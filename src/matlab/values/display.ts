// The text that tables, categoricals, datetimes and durations print as.
import { is, numbersOf, type Table, type Value } from '../../model/value';
import { durationText } from '../dates/duration';
import { dateText, defaultFormat } from '../dates/format';
import { isLogical, isNumeric, range } from './arrays';
import type { Coded } from './coded';
import { classOf, countOf, dimsOf, heightOf, isCategorical, isDuration, isModelled, MISSING_STRING } from './kinds';
import type { Modelled } from './kinds';
import { numberText } from './number-text';

const GAP = '    ';

/** One text an element; null for an undefined category. */
export function textsOfCoded(value: Coded): readonly (string | null)[] {
  if (isCategorical(value)) return value.items;
  if (isDuration(value)) return Array.from(value.data, (ms) => durationText(ms, value.format));
  const format = value.format ?? defaultFormat(value.data);
  return Array.from(value.data, (ms) => dateText(ms, format));
}

export function sizeAndClass(value: Value): string {
  return `${dimsOf(value).join('×')} ${classOf(value)}`;
}

function cellText(item: Value): string {
  if (typeof item === 'string' && item !== '') return `{'${item}'}`;
  const isShortRow = isNumeric(item) && heightOf(item) === 1 && countOf(dimsOf(item)) <= 6;
  return isShortRow
    ? `{[${numbersOf(item)
        .map((number) => numberText(number))
        .join(' ')}]}`
    : `{${sizeAndClass(item)}}`;
}

function elementTexts(value: Value): readonly string[] {
  if (typeof value === 'string') return [value];
  if (isNumeric(value)) return numbersOf(value).map((n) => (isLogical(value) ? String(n !== 0) : numberText(n)));
  if (is(value, 'chars')) return value.rows;
  if (is(value, 'cell')) return value.items.map(cellText);
  if (value.kind === 'strings') return value.items.map((item) => (item === null ? MISSING_STRING : `"${item}"`));
  if (isModelled(value) && !is(value, 'table')) return textsOfCoded(value).map((text) => text ?? '<undefined>');
  return range(heightOf(value)).map(() => `1×1 ${classOf(value)}`);
}

function widest(texts: readonly string[]): number {
  return texts.reduce((width, text) => Math.max(width, text.length), 0);
}

/** One line a row, all of one length. */
function rowLines(value: Value): string[] {
  const [texts, height] = [elementTexts(value), heightOf(value)];
  const width = widest(texts);
  const aligned = texts.map((text) =>
    isNumeric(value) && !isLogical(value) ? text.padStart(width) : text.padEnd(width),
  );
  return range(height).map((i) =>
    range(texts.length / height)
      .map((j) => aligned[i + j * height])
      .join(GAP),
  );
}

function centred(text: string, width: number): string {
  return text.padStart(Math.floor((width + text.length) / 2)).padEnd(width);
}

function tableLines({ height, columns, rowNames }: Table): string[] {
  const blocks = [...columns].map(([name, variable]) => {
    const lines = rowLines(variable);
    const width = widest([name, ...lines]);
    return [name, '_'.repeat(width), '', ...lines].map((line) => centred(line, width));
  });
  const nameWidth = widest(rowNames);
  if (nameWidth > 0) blocks.unshift(['', '', '', ...rowNames].map((name) => name.padEnd(nameWidth)));
  return range(height + 3).map((i) => blocks.map((block) => block[i]).join(GAP));
}

/** numbl would list any table in a struct as 1×1. Undefined for a value that it shows well. */
export function structText(value: Value): string | undefined {
  const [record, second] = is(value, 'struct') ? value.records : [];
  if (!record || second || ![...record.values()].some(isModelled)) return undefined;
  const width = widest([...record.keys()]);
  const brief = (item: Value): string => (is(item, 'cell') ? `{${sizeAndClass(item)}}` : cellText(item).slice(1, -1));
  return Array.from(record, ([name, item]) => `${GAP}${name.padStart(width)}: ${brief(item)}\n`).join('');
}

/** As `disp` prints it. */
export function displayText(value: Modelled): string {
  if (countOf(dimsOf(value)) === 0) return '';
  const lines = is(value, 'table') ? [...tableLines(value), ''] : rowLines(value);
  return lines.map((line) => `${(GAP + line).trimEnd()}\n`).join('');
}
