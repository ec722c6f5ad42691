// Small files in each tool's format, written for these tests.
import { strToU8, zipSync } from 'fflate';
import { lines } from '../../support/data';

const frame = (level: number, values: Record<string, string | number>) =>
  [
    `Level: ${level}`,
    '*** LogFrame Start ***',
    ...Object.entries(values).map(([key, value]) => `${key}: ${value}`),
    '*** LogFrame End ***',
  ].map((line) => '\t'.repeat(level - 1) + line);

const probe = (Condition: string, rt: number, acc: number) =>
  frame(3, {
    Procedure: 'Probe',
    Condition,
    'Fix.RT': 0,
    'Target.RT': rt,
    'Target.RTTime': 90_000 + rt,
    'Target.ACC': acc,
    'Target.RESP': rt ? 'f' : '',
    'Target.CRESP': 'f',
  });

/** Two blocks, of three trials and of one, each followed by a rating. */
export const EPRIME_LOG = [
  '*** Header Start ***',
  ...['Session', 'Block', 'Trial'].map((name) => `LevelName: ${name}`),
  'Experiment: Flanker',
  'Subject: 012',
  'Session: 2',
  '*** Header End ***',
  ...probe('near', 400, 1),
  ...probe('far', 700, 0),
  ...probe('far', 0, 0),
  ...frame(2, { Procedure: 'Short', Load: 'low', 'Rate.RT': 1000 }),
  ...probe('near', 600, 1),
  ...frame(2, { Procedure: 'Long', Load: 'high', 'Rate.RT': 3000 }),
  ...frame(1, { Experiment: 'Flanker', Subject: '012', 'Welcome.RT': 5120 }),
  '',
].join('\r\n');

export const sptbLog = (...trials: string[]) =>
  lines(
    'trial\tons(s)\tstim_id\tstim      \tcond    \tdur \trt  \tacc \tresp    \tcresp   ',
    ...trials.map((trial) => trial.replaceAll('|', ' \t')),
  );

/** A workbook with inline strings. A cell given as `{ formula, value }` is a formula with its saved value. */
export function workbook(sheets: Record<string, unknown[][]>, extraRow = '') {
  const names = Object.keys(sheets);
  const main = 'xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main"';
  const office = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';
  const cell = (value, place: string) => {
    if (value === null) return '';
    if (typeof value === 'string') return `<c r="${place}" t="inlineStr"><is><t>${value}</t></is></c>`;
    if (typeof value === 'boolean') return `<c r="${place}" t="b"><v>${Number(value)}</v></c>`;
    return `<c r="${place}">${value.formula ? `<f>${value.formula}</f>` : ''}<v>${value.value ?? value}</v></c>`;
  };
  const row = (cells: unknown[], r: number) =>
    `<row r="${r + 1}">${cells.map((value, c) => cell(value, 'ABCDEF'[c] + (r + 1))).join('')}</row>`;
  const parts = {
    'xl/workbook.xml': `<workbook ${main} xmlns:r="${office}"><sheets>${names.map((name, i) => `<sheet name="${name}" sheetId="${i + 1}" r:id="r${i}"/>`).join('')}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships>${names.map((_, i) => `<Relationship Id="r${i}" Type="${office}/worksheet" Target="worksheets/sheet${i}.xml"/>`).join('')}</Relationships>`,
    ...Object.fromEntries(
      names.map((name, i) => [
        `xl/worksheets/sheet${i}.xml`,
        `<worksheet ${main}><sheetData>${sheets[name].map(row).join('')}${extraRow}</sheetData></worksheet>`,
      ]),
    ),
  };
  return zipSync(Object.fromEntries(Object.entries(parts).map(([name, xml]) => [name, strToU8(xml)])));
}
