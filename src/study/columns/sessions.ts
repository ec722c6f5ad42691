// Turns a sheet into sessions: one for each experiment, participant and session that it holds.
import { isEprimeExport, withEprimeLevels } from '../../formats/eprime/export';
import { keyOf, type Sheet, type SheetColumn } from '../../formats/sheet/sheet';
import { InputError } from '../../model/errors';
import { originNamed, pickTrials, type Session } from '../../model/session';
import { MISSING, numbersIn, textAt, type TextColumn } from '../../model/table';
import { Candidates } from './candidates';
import { Ambiguity } from './choices';
import { bidsEntity, conventionOf, type Convention } from './conventions';
import { labelsOf } from './labels';
import { assignRoles, type Roles } from './roles';
import { trialsOf, type TableOptions } from './trials';

/** Who and what a file is about, as far as its name and folder tell. */
export type Identity = Pick<Session, 'experiment' | 'participant' | 'file' | 'origin'>;

/** A sheet with the conventions of the tool that wrote it. */
export interface Recognised {
  readonly sheet: Sheet;
  readonly convention: Convention;
}

export function recognise(flat: Sheet, fileName: string): Recognised {
  const sheet = !flat.atLevelOf && isEprimeExport(flat) ? withEprimeLevels(flat) : flat;
  return { sheet, convention: conventionOf(sheet, fileName) };
}

/** Whether anything in the sheet, or said about it, makes it a table of trials. */
export function holdsTrials({ sheet, convention }: Recognised, choices: TableOptions): boolean {
  const candidates = new Candidates(sheet, convention);
  if (choices.items && (choices.stim || candidates.named('stim').length > 0)) return true;
  if (candidates.named('rt').length > 0 || candidates.rt().length > 0 || candidates.acc(undefined).length > 0)
    return true;
  const keys = sheet.columns.map(({ name }) => keyOf(name)).filter(Boolean);
  const names = (text = ''): boolean => [text, ...text.split(/[^\w.]+/)].some((word) => keys.includes(keyOf(word)));
  const rated = candidates.named('rating').length + candidates.named('response').length > 0;
  return (
    names(choices.rt) ||
    names(choices.acc) ||
    (rated && (candidates.cond().length > 0 || (choices.cond ?? []).some(names)))
  );
}

export async function sessionsOf(
  { sheet, convention }: Recognised,
  identity: Identity,
  choices: TableOptions,
): Promise<Session[]> {
  const roles = await assignRoles(sheet, convention, choices);
  if (roles.questions.length > 0) throw new Ambiguity(roles.questions);
  const trials = trialsOf(roles, convention, choices);
  const { tool } = convention;
  const whole: Session = {
    ...identity,
    ...trials,
    experiment: bidsEntity(identity.file, 'task') ?? identity.experiment,
    participant: bidsEntity(identity.file, 'sub') ?? identity.participant,
    session: bidsEntity(identity.file, 'ses') ?? '1',
    format: !tool || sheet.format.startsWith('E-') ? sheet.format : `${tool} ${sheet.format}`,
    unfinished: false,
    notes: [...sheet.notes, ...roles.notes, ...trials.notes],
  };
  return split(whole, roles, convention);
}

function split(whole: Session, roles: Roles, { python }: Convention): Session[] {
  const labels = (column: SheetColumn | undefined): TextColumn | undefined => column && labelsOf(column, python);
  const detected = (role: 'experiment' | 'session'): SheetColumn | undefined =>
    roles.candidates.named(role, (column) => !roles.cond.includes(column) && column !== roles.participant)[0];
  // Trialdesk's own exports say which trials were piloted or simulated.
  const origin = labels(roles.sheet.columns.find(({ name }) => name === 'origin'));
  const origins = origin?.levels.every(originNamed) ? origin : undefined;
  const keys = [labels(detected('experiment')), labels(roles.participant), labels(detected('session')), origins];
  const named = (row: number): Pick<Session, 'experiment' | 'participant' | 'session' | 'origin'> => {
    const [experiment = whole.experiment, participant = whole.participant, session = whole.session, from] = keys.map(
      (key) => (key?.levels.length === 1 ? key.levels[0] : textAt(key, row)),
    );
    return { experiment, participant, session, origin: originNamed(from) ?? whole.origin };
  };
  const varying = keys.filter((key) => key !== undefined).filter((key) => key.levels.length > 1);
  if (varying.length === 0) return [{ ...whole, ...named(0) }];

  const groups = new Map<string, number[]>();
  const ids = varying.find((key) => key === keys[1]);
  let rows: number[] = [];
  for (let row = 0; row < whole.trials.height; row++) {
    if (row === 0 || varying.some(({ codes }) => codes[row] !== codes[row - 1])) {
      const key = varying.map(({ codes }) => codes[row]).join();
      groups.set(key, (rows = groups.get(key) ?? []));
    }
    if (ids?.codes[row] !== MISSING) rows.push(row);
    else checkNoResponse(whole, roles, row);
  }
  return [...groups.values()]
    .filter((group) => group.length > 0)
    .map((group) => ({ ...pickTrials(whole, group), ...named(group[0] ?? 0) }));
}

/** A row without a participant may be left out only if it holds no result. */
function checkNoResponse({ trials }: Session, { sheet, participant }: Roles, row: number): void {
  if (['rt', 'acc', 'resp'].every((name) => Number.isNaN(numbersIn(trials, name)?.[row] ?? NaN))) return;
  throw new InputError(
    `${sheet.placeOf(row)} has a response but no ${participant?.name}, in a file of several participants; ` +
      'fill it in, or leave such rows out with --where',
  );
}
