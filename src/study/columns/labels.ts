// Reads a column's cells as names (of conditions, stimuli or participants), or as whatever they plainly are.
import { meansMissing, numbersOf, readLevels } from '../../formats/sheet/numbers';
import type { SheetColumn } from '../../formats/sheet/sheet';
import { numberColumn, relabel, type Column, type TextColumn } from '../../model/table';

const NO_LABEL = new Set(['NA', 'NaN', 'nan', 'n/a', 'N/A', '#N/A', '<NA>', 'null', 'NULL', 'undefined', '.']);

/**
 * `none` is always a name. `None` is Python's missing value, unless it is capitalised like the other names in a file
 * that Python did not write.
 */
export function labelsOf(column: SheetColumn, python = false): TextColumn {
  const texts = column.texts();
  const others = texts.levels.filter((level) => level !== 'None' && !NO_LABEL.has(level));
  const noneIsName = !python && others.length > 0 && others.every((level) => /^\p{Lu}\p{Ll}/u.test(level));
  return relabel(texts, (level) => (NO_LABEL.has(level) || (level === 'None' && !noneIsName) ? undefined : level));
}

/** As labels, with one spelling for each number, since 1.000 and 1 are the same condition. */
export function conditionsOf(column: SheetColumn, python = false): TextColumn {
  const labels = labelsOf(column, python);
  if (!labels.levels.every((level) => /^-?\d+([.,]\d+)?$/.test(level))) return labels;
  return relabel(labels, (level) => level.replace(',', '.').replace(/\.0+$/, ''));
}

const TRUTH = new Map([
  ['true', 1],
  ['false', 0],
]);

/** Numbers where every cell is a number or a truth value, and otherwise text. Leading zeros mark an id, which is text. */
export function typedColumnOf(column: SheetColumn): Column {
  const texts = column.texts();
  const present = texts.levels.filter((level) => !meansMissing(level));
  if (texts.levels.includes('none') || present.some((level) => /^0\d|^\[.*,/.test(level))) return texts;
  if (present.length > 0 && present.every((level) => TRUTH.has(level.toLowerCase()))) {
    return numberColumn(readLevels(texts, (text) => TRUTH.get(text.toLowerCase())).values);
  }
  const { values, strayRows } = numbersOf(column);
  return strayRows.length === 0 ? numberColumn(values) : texts;
}
