// Settles which column of a sheet has which role, from the researcher's choices and else from the candidates.
import { numbersOf } from '../../formats/sheet/numbers';
import { findNamed, pickSheetRows, type Sheet, type SheetColumn } from '../../formats/sheet/sheet';
import { InputError } from '../../model/errors';
import { info, warning, type Note } from '../../model/session';
import { numberColumn } from '../../model/table';
import { count, listOf } from '../../model/words';
import { Candidates } from './candidates';
import { noSuchColumn, type ColumnChoices, type Question, type RtUnit } from './choices';
import type { Convention } from './conventions';
import { evaluate, rowsWhere, type LazyColumn } from './expressions';
import { typedColumnOf } from './labels';
import { isMostlyStray, unitOf } from './measures';

export interface Roles {
  /** The rows that are trials. Every column below belongs to it. */
  readonly sheet: Sheet;
  readonly candidates: Candidates;
  readonly rt?: SheetColumn;
  readonly rtUnit?: RtUnit;
  readonly acc?: SheetColumn;
  readonly cond: readonly SheetColumn[];
  readonly stim?: SheetColumn;
  readonly participant?: SheetColumn;
  /** The roles above are complete only when nothing is left to ask. */
  readonly questions: readonly Question[];
  readonly notes: readonly Note[];
}

function columnNamed(sheet: Sheet, name: string): SheetColumn {
  const column = findNamed(sheet.columns, name);
  if (!column)
    throw noSuchColumn(
      name,
      sheet.columns.map((other) => other.name),
    );
  return column;
}

/** Stray text in the reaction times must not turn them into text for an expression. */
function forExpressions(sheet: Sheet, rt: string | undefined): LazyColumn[] {
  return sheet.columns.map((column) => ({
    name: column.name,
    read: () => (column.name === rt ? numberColumn(numbersOf(column).values) : typedColumnOf(column)),
  }));
}

async function accuracyFrom(choice: string, sheet: Sheet, rt: string | undefined): Promise<SheetColumn> {
  const exact = sheet.columns.some(({ name }) => name.toLowerCase() === choice.trim().toLowerCase());
  if (exact || !/[=<>~&|()*+]|^\d+ *-/.test(choice)) return columnNamed(sheet, choice);
  const values = await evaluate(choice, forExpressions(sheet, rt), sheet.height);
  const wrong = values.findIndex((value) => value > 1);
  if (wrong >= 0)
    throw new InputError(`accuracy is from 0 to 1, but ${choice} is ${values[wrong]} on ${sheet.placeOf(wrong)}`);
  const levels = Array.from(values, String);
  return {
    name: choice,
    plainNumbers: () => values,
    texts: () => ({ kind: 'text', levels, codes: Int32Array.from(values.keys()) }),
  };
}

export async function assignRoles(whole: Sheet, convention: Convention, choices: ColumnChoices): Promise<Roles> {
  const questions: Question[] = [];
  const notes: Note[] = [];
  let sheet = whole;
  let candidates = new Candidates(sheet, convention);

  function settle(
    about: Question['about'],
    choice: string | undefined,
    find: () => readonly SheetColumn[],
  ): SheetColumn | undefined {
    if (choice !== undefined) return choice === '' ? undefined : columnNamed(sheet, choice);
    const found = find();
    if (found.length > 1) questions.push({ about, candidates: found.map(({ name }) => name) });
    return found.length === 1 ? found[0] : undefined;
  }

  const rtName = settle('rt', choices.rt, () => candidates.rt())?.name;
  const rtOpen = questions.length > 0;
  if (rtName !== undefined && sheet.atLevelOf) sheet = sheet.atLevelOf(rtName);
  if (choices.where) {
    const kept = await rowsWhere(choices.where, forExpressions(sheet, rtName), sheet.height);
    notes.push(
      (kept.length > 0 ? info : warning)(`${choices.where} keeps ${kept.length} of ${count(sheet.height, 'row')}.`),
    );
    sheet = pickSheetRows(sheet, kept);
  }
  if (sheet !== whole) candidates = new Candidates(sheet, convention);

  const rt = sheet.columns.find(({ name }) => name === rtName);
  const found =
    rt && !choices.rtUnit && !isMostlyStray(numbersOf(rt))
      ? unitOf(rt, convention)
      : { unit: choices.rtUnit ?? 's', because: '' };
  if (!found) questions.push({ about: 'rtUnit', candidates: ['s', 'ms'] });
  const acc = choices.acc
    ? await accuracyFrom(choices.acc, sheet, rtName)
    : // A tool that pairs accuracy with reaction time answers this once the reaction time is known.
      settle('acc', choices.acc, () => (rtOpen && convention.tool ? [] : candidates.acc(rt)));
  const cond =
    choices.cond?.map((name) => columnNamed(sheet, name)) ??
    [settle('cond', undefined, () => candidates.cond()) ?? []].flat();
  const participant = settle('participant', choices.participant, () => candidates.participant());
  const stims =
    choices.stim === undefined ? candidates.named('stim') : choices.stim ? [columnNamed(sheet, choices.stim)] : [];
  if (stims.length > 1) {
    notes.push(
      info(
        `The stimulus could be ${listOf(
          stims.map(({ name }) => name),
          'or',
        )}; none is used until one is chosen (--stim).`,
      ),
    );
  }
  const roles = {
    sheet,
    candidates,
    rt,
    rtUnit: rt && found?.unit,
    acc,
    cond,
    stim: stims.length === 1 ? stims[0] : undefined,
    participant,
    questions,
    notes,
  };
  return { ...roles, notes: [describeRoles(roles, found?.because), ...notes, ...passedOver(roles, choices)] };
}

function describeRoles({ rt, rtUnit, acc, cond, stim, participant }: Roles, unitBecause = ''): Note {
  const unit = `${rtUnit === 'ms' ? 'milliseconds' : 'seconds'}${unitBecause && `, by ${unitBecause}`}`;
  const parts = [
    rt ? `RT from ${rt.name} (${unit})` : 'no RT',
    acc ? `accuracy from ${acc.name}` : 'no accuracy',
    cond.length > 0 ? `condition from ${listOf(cond.map(({ name }) => name))}` : 'no condition',
    ...(stim ? [`stimulus from ${stim.name}`] : []),
    `participant from ${participant?.name ?? 'the path'}`,
  ];
  return info(`Columns: ${parts.join('; ')}.`);
}

/** Columns that are named like a measure but were not used for it. */
function passedOver({ candidates, rt, acc, questions }: Roles, choices: ColumnChoices): Note[] {
  if (questions.length > 0) return [];
  const [unreadRt] = rt || choices.rt !== undefined ? [] : candidates.named('rt');
  const [unreadAcc] = acc || choices.acc !== undefined ? [] : candidates.named('acc');
  const otherTimes = rt && choices.rt === undefined ? candidates.hinted('rt', [rt]).map(({ name }) => name) : [];
  const sample = (column: SheetColumn): string =>
    listOf(
      column.texts().levels.map((level) => level.slice(0, 20)),
      'and',
      4,
    );
  return [
    ...(unreadRt
      ? [warning(`The column ${unreadRt.name} holds ${sample(unreadRt)}, not numbers, so there is no RT.`)]
      : []),
    ...(unreadAcc
      ? [
          warning(
            `The column ${unreadAcc.name} holds ${sample(unreadAcc)}, so it is not read as accuracy. Say which is right, as in --acc "${unreadAcc.name}==1".`,
          ),
        ]
      : []),
    ...(otherTimes.length > 0 ? [info(`Not used as the RT: ${listOf(otherTimes, 'and', 4)}.`)] : []),
  ];
}
