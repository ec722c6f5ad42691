// Two aligned sessions for the editor's view.
import type { Items } from '../analysis/align/items';
import { alignSessions } from '../analysis/align/sessions';
import type { Session } from '../model/session';
import type { AlignmentChoices, AlignmentPage, ItemList } from '../protocol/alignment';
import { loadPair, type SessionPlace } from './align-sessions';

interface AlignRequest {
  readonly places: readonly [SessionPlace, SessionPlace];
  readonly choices: AlignmentChoices;
}

function titleOf({ file, participant }: Session): string {
  return file === participant ? file : `${file} (participant ${participant})`;
}

export async function alignmentPage({ places, choices }: AlignRequest): Promise<AlignmentPage> {
  const { sessions, notes } = await loadPair(choices.swapped ? places.toReversed() : places);
  const [first, second] = sessions as [Session, Session];
  const alignment = alignSessions(first, second, { ...choices, stats: true });
  const { by, names, rows, pairs, orphans, set1, set2, stats } = alignment;
  const listed = (some: Items): ItemList => ({
    items: some.map(({ label }) => (names.has(label) ? `${label} ${names.get(label)}` : String(label))),
    conds: some.map((_, item) => String(some.cond(item) ?? '')),
  });
  return {
    sessions: [titleOf(first), titleOf(second)],
    by,
    rows: listed(rows),
    set1,
    set2,
    pairs,
    orphans: [listed(orphans[0]), listed(orphans[1])],
    stats,
    notes: [...notes.filter(({ level }) => level === 'warning'), ...alignment.notes],
  };
}
