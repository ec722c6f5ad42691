// Warns of rows that count as trials but may be none. Only the researcher knows, so nothing is left out unasked.
import { numbersOf } from '../../formats/sheet/numbers';
import { findNamed, keyOf, type SheetColumn } from '../../formats/sheet/sheet';
import { warning, type Note } from '../../model/session';
import { MISSING, numbersIn, rowsOf, textAt, type TrialTable } from '../../model/table';
import { count, listOf } from '../../model/words';
import { flag, type ColumnChoices } from './choices';
import { isAmong, mentionOf } from './expressions';
import { typedColumnOf } from './labels';
import type { Roles } from './roles';

const PRACTICE_FLAG = /^(is)?(prac(tice)?|training|piloting)(trial|block)?$/;
const PRACTICE_LOOP = /(prac|train).*\.thisN$/i;
const STAGE = /^(phase|part|task|display|running|procedure|trialcode|block(code|type|name)?)(block|trial)?$/;
const PRACTICE_STAGE = /prac|training|warm.?up|instruction/i;

export function cautionsOn(roles: Roles, trials: TrialTable, { where, acc }: ColumnChoices): Note[] {
  const times = numbersIn(trials, 'rt');
  return [
    times && timeOuts(roles, times),
    acc === undefined ? keysAsAccuracy(roles) : undefined,
    // Someone who filters the rows has looked at them.
    ...(where
      ? []
      : [practice(roles), aborted(roles), times && screens(roles, times, trials), times && carriedOver(roles)]),
  ].filter((note) => note !== undefined);
}

function leaveOut(finding: string, keep: string): Note {
  return warning(`${finding} To leave them out, pass ${flag('where', keep)}.`);
}

/** Some tools log the deadline as the RT of a trial that timed out. */
function timeOuts({ convention, response }: Roles, times: Float64Array): Note | undefined {
  if (!convention.noResponse) return undefined;
  const responses = response?.texts();
  const timedOut = times.filter((time, row) => time > 0 && textAt(responses, row) === convention.noResponse);
  if (timedOut.length === 0) return undefined;
  const trials = count(timedOut.length, 'trial');
  return warning(`There is an RT but no response in ${trials}. If they timed out, trim their RTs with --rt-max.`);
}

/** Where the keys are Y and N, a column named `correct` may hold the key that was right. */
function keysAsAccuracy({ response, acc }: Roles): Note | undefined {
  if (!acc || !response || acc.plainNumbers?.()) return undefined;
  const marks = acc.texts().levels;
  const areKeys = marks.every((mark) => /^(y|n|yes|no)$/i.test(mark) && response.texts().levels.includes(mark));
  if (marks.length === 0 || !areKeys) return undefined;
  const compared = flag('acc', `strcmp(${mentionOf(response.name)},${mentionOf(acc.name)})`);
  return warning(`${acc.name} is read as accuracy. If it holds the right key instead, pass ${compared}.`);
}

function aborted({ convention: { abortKey }, response }: Roles): Note | undefined {
  if (!abortKey || !response?.texts().levels.some((level) => level.startsWith(abortKey))) return undefined;
  const finding = 'Rows in which a run was aborted are counted as trials.';
  return leaveOut(finding, `~contains(${mentionOf(response.name)},'${abortKey}')`);
}

function practice({ sheet, rt, acc }: Roles): Note | undefined {
  const measure = rt ?? acc;
  for (const column of sheet.columns) {
    const mark = practiceMark(column);
    if (!mark || !measure) continue;
    const [{ codes }, measured] = [column.texts(), measure.texts().codes];
    if (codes.some((code, row) => mark.codes.includes(code) && measured[row] !== MISSING)) {
      return leaveOut(`Some trials look like practice or instructions by ${column.name}, and are counted.`, mark.keep);
    }
  }
  return undefined;
}

/** The codes by which a column marks practice, and an expression that is true for the other rows. */
function practiceMark(column: SheetColumn): { codes: number[]; keep: string } | undefined {
  const [key, name] = [keyOf(column.name), mentionOf(column.name)];
  const isLoop = PRACTICE_LOOP.test(column.name);
  const pattern = isLoop ? /\d/ : PRACTICE_FLAG.test(key) ? /^(1|y|yes|true)$/i : STAGE.test(key) && PRACTICE_STAGE;
  if (!pattern) return undefined;
  const { levels } = column.texts();
  const marks = levels.filter((level) => pattern.test(level));
  if (marks.length === 0) return undefined;
  const codes = marks.map((mark) => levels.indexOf(mark));
  if (isLoop) return { codes, keep: `isnan(${name})` };
  return { codes, keep: typedColumnOf(column).kind === 'number' ? `${name}~=1` : `~${isAmong(column.name, marks)}` };
}

/** Tools that give every screen a row time the key that ends the instructions as they do a trial's. */
function screens({ sheet, convention, acc }: Roles, times: Float64Array, trials: TrialTable): Note | undefined {
  if (!convention.screenKind) return undefined;
  const timed = rowsOf(sheet).filter((row) => !Number.isNaN(times[row]));
  const marks = numbersIn(trials, 'acc');
  const unmarked = timed.filter((row) => Number.isNaN(marks?.[row]));
  const column = acc && findNamed(sheet.columns, acc.name);
  if (column && unmarked.length > 0 && unmarked.length < timed.length && typedColumnOf(column).kind === 'number') {
    const finding = 'Some rows have an RT but no accuracy, as instruction screens do, and are counted.';
    return leaveOut(finding, `~isnan(${mentionOf(column.name)})`);
  }
  const [kind] = convention.screenKind.flatMap((name) => findNamed(sheet.columns, name) ?? []);
  const kinds = [...new Set(timed.flatMap((row) => textAt(kind?.texts(), row) ?? []))].sort();
  if (!kind || kinds.length < 2) return undefined;
  return warning(
    `The RTs are from several kinds of screen (${listOf(kinds)}). If some are not trials, choose the rows with ` +
      `--where, as in ${isAmong(kind.name, ['…'])}.`,
  );
}

/** OpenSesame logs an item's last response again on the trials that skip the item, and its counter then stands still. */
function carriedOver({ candidates, rt }: Roles): Note | undefined {
  const counter = candidates.sibling(rt, 'counter');
  const runs = counter && numbersOf(counter).values;
  if (!counter || !runs?.some((run, row) => run === runs[row - 1])) return undefined;
  const finding = `Some rows repeat an earlier trial's ${rt?.name}, as its item did not run in them.`;
  return leaveOut(finding, `diff([-1; ${mentionOf(counter.name)}])~=0`);
}
