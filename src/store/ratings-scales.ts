// The rating scales of an experiment, shared by all of its raters and sessions.
import { dirname, join } from 'node:path';
import { InputError } from '../model/errors';
import type { Note, Session } from '../model/session';
import type { Scale } from '../protocol/coding';
import { ratingsFolder } from './ratings';
import { appendEntry, RATINGS_SUFFIX, readEntries, type Entry } from './ratings-log';

function scalesFile(session: Session, path: string): string {
  return join(dirname(ratingsFolder(session, path)), `scales${RATINGS_SUFFIX}`);
}

function isScale({ name, min, max }: Entry): boolean {
  return typeof name === 'string' && Number.isInteger(min) && Number.isInteger(max) && Number(min) < Number(max);
}

/** A line adds a scale or removes one. If two raters add one name at the same moment, the first stands. */
export function readScales(session: Session, path: string, notes: Note[] = []): Scale[] {
  const isSound = (entry: Entry): boolean => entry.removed === true || isScale(entry);
  const lines = readEntries<Scale & { removed?: true }>(scalesFile(session, path), isSound, notes);
  const scales = new Map<string, Scale>();
  for (const { name, min, max, removed } of lines) {
    if (removed) scales.delete(name);
    else if (!scales.has(name)) scales.set(name, { name, min, max });
  }
  return [...scales.values()];
}

export function removeScale(session: Session, path: string, name: string): void {
  appendEntry(scalesFile(session, path), { name, removed: true });
}

export function addScale(session: Session, path: string, { name, min, max }: Scale): void {
  // The name becomes part of a variable's, which scripts use as a field name.
  if (!/^[A-Za-z]\w{0,31}$/.test(name)) {
    throw new InputError("A scale's name is up to 32 letters, digits or underscores, and starts with a letter.");
  }
  if (!isScale({ name, min, max })) throw new InputError('A scale runs from one whole number up to a higher one.');
  if (readScales(session, path).some((scale) => scale.name.toLowerCase() === name.toLowerCase())) {
    throw new InputError(`This experiment has a scale named ${name} already.`);
  }
  appendEntry(scalesFile(session, path), { name, min, max });
}
