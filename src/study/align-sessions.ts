// Loads the sessions that are to be aligned: one from each file.
import { InputError } from '../model/errors';
import type { Note, Session } from '../model/session';
import { count, listOf } from '../model/words';
import type { ColumnChoices } from './columns/choices';
import { loadSessions } from './load';
import { narrowed, type SessionNames } from './narrow';

/** A file, with whatever tells one of its sessions from the others when it holds several. */
export interface SessionPlace extends SessionNames {
  readonly path: string;
}

async function loadOne({ path, ...named }: SessionPlace, read?: ColumnChoices): Promise<Session> {
  const all = await loadSessions(path, { ...read, items: true });
  const [only, another] = narrowed(all, [named]);
  if (only && !another) return only;
  const whose = listOf([...new Set(all.map(({ participant }) => participant))]);
  throw new InputError(`${path}: it holds ${count(all.length, 'session')} (of ${whose}); pick one with --where`);
}

/** The sessions at these places, with what reading them had to say. */
export async function loadPair(
  places: readonly SessionPlace[],
  read?: ColumnChoices,
): Promise<{ sessions: Session[]; notes: Note[] }> {
  const sessions: Session[] = [];
  for (const place of places) sessions.push(await loadOne(place, read));
  const notes = sessions.flatMap(({ file, notes }) =>
    notes.map((note) => ({ ...note, text: `${file}: ${note.text}` })),
  );
  return { sessions, notes };
}
