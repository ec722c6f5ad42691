import { join } from 'node:path';
import { expect, test } from 'vitest';
import { appendEntry, readEntries } from '../../../src/store/ratings-log';
import { utf16 } from '../../support/data';
import { scratch } from '../../support/files';

const LINE = '{"version":1,"response":"thé"}';

test.each([
  ['UTF-16', utf16(`${LINE}\r\n`), 0],
  ['big-endian UTF-16 with no last line end', utf16(LINE).swap16(), 0],
  ['Windows-1252', Buffer.from(`${LINE}\r\n`, 'latin1'), 0],
  ['CR line ends', `${LINE}\r`, 0],
  ['a last character torn by a crash', Buffer.from(`${LINE}\n{"é`).subarray(0, -1), 1],
])('ratings saved with %s are read, and so are those added later', (_, contents, damagedLines) => {
  const path = join(scratch({ 'r.jsonl': contents }), 'r.jsonl');
  appendEntry(path, { response: '红色' });
  const notes = [];
  expect(readEntries(path, () => true, notes).map(({ response }) => response)).toEqual(['thé', '红色']);
  expect(notes).toHaveLength(damagedLines);
});
