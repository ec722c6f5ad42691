// Other researchers' files, against figures computed in Python. Skipped where those files are not to hand.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'csv-parse/sync';
import { describe, expect, test } from 'vitest';
import { trialdesk } from '../../support/cli';
import { hasRealData, REAL_DATA } from '../../support/files';

const text = (name: string) => readFileSync(join(REAL_DATA, name), 'utf8');

describe.skipIf(!hasRealData)('real data (needs TRIALDESK_REAL_DATA)', () => {
  test("a SuperPsychToolbox study's summaries all agree", () => {
    const { status, rows } = trialdesk(['score', join(REAL_DATA, 'sptb'), '--format', 'csv']);
    const keyOf = (row) => [row.participant, row.file, row.condition, row.variable].join();
    const ours = new Map(
      rows.filter((row) => row.nesting === '' && row.variable !== 'resp').map((row) => [keyOf(row), row]),
    );
    const expected = parse(text('sptb-expected.csv'), { columns: true });
    expect([status, ours.size]).toEqual([0, expected.length]);
    for (const row of expected) {
      for (const name of ['n', 'mean', 'median', 'sum', 'std', 'min', 'max']) {
        expect(Number(ours.get(keyOf(row))?.[name]), `${keyOf(row)} ${name}`).toBeCloseTo(Number(row[name]), 9);
      }
    }
  });

  test.each(hasRealData ? JSON.parse(text('other-tools/cases.json')) : [])(
    '$file gives its means',
    ({ file, flags, means }) => {
      // This file's reference means average in its 58 missed trials, which are logged with an RT of 0.
      const zeros = file === 'stroop-28.csv' ? ['--keep-zero-rt'] : [];
      const { status, rows } = trialdesk([
        'group',
        join(REAL_DATA, 'other-tools', file),
        ...flags,
        ...zeros,
        '--format',
        'csv',
      ]);
      expect(status).toBe(0);
      for (const [condition, variables] of Object.entries(means)) {
        for (const [variable, mean] of Object.entries(variables)) {
          const row = rows.find((row) => row.condition === condition && row.variable === variable);
          expect(Number(row?.mean), `${condition} ${variable}`).toBeCloseTo(mean, 8);
        }
      }
    },
  );
});
