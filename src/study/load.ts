// Loads the sessions in a file, or says why there are none.
import { statSync } from 'node:fs';
import { basename, dirname, extname, parse, resolve } from 'node:path';
import type { Contents, SourceFile } from '../formats/reader';
import { SPTB_LOG } from '../formats/sptb/log';
import { reconcile } from '../formats/sptb/reconcile';
import { InputError, messageOf } from '../model/errors';
import { info, type Session } from '../model/session';
import { listOf } from '../model/words';
import { placeOf, type Place } from '../store/data-folder';
import { withRatings } from '../store/ratings';
import { Ambiguity, mergeChoices, type Question } from './columns/choices';
import { overrideColumns } from './columns/overrides';
import { SavedChoices } from './columns/saved';
import { holdsTrials, recognise, sessionsOf, type Identity } from './columns/sessions';
import type { TableOptions } from './columns/trials';
import { readContents, readRecording, readSourceFile } from './read-file';
import { findSources, sourceOf, type Source } from './sources';

export interface ReadOptions extends TableOptions {
  /** False leaves out the ratings in Modified/. */
  readonly ratings?: boolean;
}

export type Loaded =
  | { readonly kind: 'sessions'; readonly path: string; readonly sessions: readonly Session[] }
  /** Not trial data. `doubt` is set where that could not be made sure of. */
  | { readonly kind: 'skipped'; readonly path: string; readonly doubt?: string }
  /** `questions` are there when choosing columns would mend it. `message` does not repeat the path. */
  | {
      readonly kind: 'failed';
      readonly path: string;
      readonly message: string;
      readonly questions?: readonly Question[];
    };

/** Loads files with one set of options. It remembers what it learns of their folders, so make one for each job. */
export class Loader {
  private readonly saved = new SavedChoices();
  private readonly places = new Map<string, Place | undefined>();

  constructor(private readonly options: ReadOptions = {}) {}

  /** One result, or two where the log turns out to stand on its own, as when its recording is damaged. */
  async load(source: Source): Promise<Loaded[]> {
    const log = source.log === undefined ? undefined : readLog(source.log);
    const loaded = await this.attempt(source, log);
    const logWasUsed = loaded.kind === 'sessions' && log !== undefined;
    if (source.log === undefined || logWasUsed || (loaded.kind === 'sessions' && isEmptyFile(source.log)))
      return [loaded];
    return [loaded, await this.attempt({ path: source.log })];
  }

  private async attempt({ path, named }: Source, log?: Session): Promise<Loaded> {
    try {
      const file = readSourceFile(path);
      const result = await this.sessionsIn(await readContents(file), file, path, log);
      if (Array.isArray(result)) return { kind: 'sessions', path, sessions: result };
      if (named) return { kind: 'failed', path, message: result.reason };
      return { kind: 'skipped', path, ...(result.doubtful && { doubt: result.reason }) };
    } catch (error) {
      const message = error instanceof InputError ? error.message : `it cannot be read (${messageOf(error)})`;
      return { kind: 'failed', path, message, ...(error instanceof Ambiguity && { questions: error.questions }) };
    }
  }

  private async sessionsIn(
    contents: Contents,
    file: SourceFile,
    path: string,
    log?: Session,
  ): Promise<Session[] | { reason: string; doubtful?: boolean }> {
    if (contents.kind === 'other') return contents;
    if (contents.kind === 'session')
      return [await overrideColumns(complete(contents.session, path, log, this.options.ratings), this.options)];
    const table = recognise(contents.sheet, file.name);
    const choices = { ...this.options, ...mergeChoices(await this.saved.for(path, table.sheet), this.options) };
    if (holdsTrials(table, choices)) return sessionsOf(table, this.identityOf(path), choices);
    const columns = listOf(
      table.sheet.columns.map(({ name }) => name),
      'and',
      20,
    );
    return {
      reason: `no reaction time or accuracy was found among its columns (${columns}); name them with --rt and --acc`,
    };
  }

  private identityOf(path: string): Identity {
    const folder = dirname(path);
    if (!this.places.has(folder)) this.places.set(folder, placeOf(folder));
    return identityIn(this.places.get(folder), parse(path).name);
  }
}

function identityIn(folder: Place | undefined, file: string): Identity {
  const [experiment = '', participant = file] = folder?.area ? folder.parts : [];
  return { experiment, participant, file, origin: folder?.area === 'Pilot' ? 'pilot' : 'participant' };
}

function isEmptyFile(path: string): boolean {
  return statSync(path, { throwIfNoEntry: false })?.size === 0;
}

/** A log that cannot be read is reported when it is tried as a file of its own. */
function readLog(path: string): Session | undefined {
  try {
    return readRecording(readSourceFile(path));
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

/** Adds what lies outside a recording: its log's extra trials, its folder's names, and raters' ratings. */
function complete(recorded: Session, path: string, log: Session | undefined, ratings = true): Session {
  // A journal keeps every trial. Its log may repeat one that was run again after a crash.
  const whole = log && extname(path).toLowerCase() === '.mat' ? reconcile(recorded, log) : recorded;
  const place = placeOf(dirname(path));
  const inPilot = place?.area === 'Pilot' && recorded.origin === 'participant';
  const session: Session = {
    ...(ratings ? withRatings(whole, path) : whole),
    ...(inPilot && { origin: 'pilot' }),
  };
  if (recorded.format !== SPTB_LOG) return session;
  const { experiment, participant } = identityIn(place, basename(dirname(resolve(path))));
  const note = info(`Read from the text log alone, which names no participant: "${participant}" is its folder's name.`);
  return { ...session, experiment: experiment || session.experiment, participant, notes: [...session.notes, note] };
}

/** The session in a journal, MAT-file or log, read at once. Nothing for a file that the toolbox did not record. */
export function loadRecording(path: string, { ratings = true } = {}): Session | undefined {
  try {
    const { log } = sourceOf(path);
    const session = readRecording(readSourceFile(path));
    return session && complete(session, path, log === undefined ? undefined : readLog(log), ratings);
  } catch (error) {
    throw error instanceof InputError ? new InputError(`${path}: ${error.message}`) : error;
  }
}

/** The sessions in one file. Throws an `InputError` that names the file if it has none. */
export async function loadSessions(path: string, options: ReadOptions = {}): Promise<readonly Session[]> {
  const [loaded] = await new Loader(options).load({ ...sourceOf(path), named: true });
  if (loaded?.kind === 'sessions') return loaded.sessions;
  throw new InputError(`${path}: ${loaded?.kind === 'failed' ? loaded.message : 'it holds no trials'}`);
}

/** Loads everything under the paths, a file at a time. `skipped` counts those passed over for their extension. */
export function loadAll(
  paths: readonly string[],
  options: ReadOptions = {},
): { total: number; skipped: number; files: AsyncIterable<Loaded> } {
  const { sources, skipped, problems } = findSources(paths);
  const loader = new Loader(options);
  async function* files(): AsyncIterable<Loaded> {
    for (const problem of problems) yield { kind: 'failed', ...problem };
    for (const source of sources) yield* await loader.load(source);
  }
  return { total: sources.length + problems.length, skipped, files: files() };
}
