import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import { lines } from '../support/data';
import { writeFiles } from '../support/files';
import { figure, tableRows } from '../support/reading';
import { STROOP } from '../support/sessions';
import { test } from '../support/vscode';
import { datastructFile } from '../unit/formats/datastructs';

test('in an untrusted workspace, a researcher browses, scores, copies, saves and maps', async ({ openVSCode }) => {
  const vscode = await openVSCode('untrusted', {
    'animals.mat': datastructFile('P09'),
    'Participant Data/Raw/stroop/P01/a.csv': lines('rt,acc', '0.3,1'),
    'Participant Data/Raw/stroop/P02/b.csv': STROOP,
  });
  const { folder } = vscode;
  const data = join(folder, 'Participant Data');
  await vscode.page.locator('.statusbar').getByText('Restricted Mode').waitFor();

  // A .mat file opens through Open With.
  await vscode.contextMenu(vscode.treeItem('animals.mat'), 'Open With...');
  await vscode.pick('Trialdesk summary');
  expect(await figure(await vscode.webview('summary'), 'Mean RT')).toBe('600 ms');
  await vscode.runCommand('View: Close All Editors');

  // A participant is scored from the palette.
  await vscode.runCommand('Trialdesk: Score participant');
  await vscode.pick('P02');
  const summary = await vscode.webview('summary');
  expect(await figure(summary, 'Accuracy')).toBe('62.5%');
  expect(await tableRows(summary, 'Conditions')).toEqual([
    'congruent | 4 | 75.0 | 100.0 | 500 | 500 | 100',
    'incongruent | 4 | 50.0 | 50.0 | 900 | 850 | 216',
    'All trials | 8 | 62.5 | 71.4 | 729 | 700 | 269',
  ]);
  await summary.getByRole('region', { name: 'Conditions' }).getByRole('button', { name: 'Copy as table' }).click();
  await expect.poll(() => vscode.clipboard()).toContain('congruent\t4\t75\t100\t500\t500\t');
  await summary.getByRole('button', { name: 'Save as SVG' }).first().click();
  await vscode.answer('Save chart', join(folder, 'chart.svg'));
  await expect.poll(() => readFileSync(join(folder, 'chart.svg'), 'utf8')).toMatch(/^<svg.*incongruent.*<\/svg>$/s);

  // A function could be the workspace's own code, so none is run.
  await summary.getByText('Scoring options').click();
  await summary.getByRole('textbox', { name: 'Function of each trial' }).fill('@(t) 1');
  await vscode.page.keyboard.press('Enter');
  await summary.getByText('MATLAB functions run only in a trusted workspace.').waitFor();
  await summary.getByRole('button', { name: 'Reset' }).click();

  // The explorer marks what was scored, and follows the disk.
  await vscode.showExplorer();
  await vscode.treeItem('P02, 8 trials, 63%, scored').waitFor();
  writeFiles(data, {
    'Raw/stroop/P03/c.csv': 'rt,acc\n',
    'Raw/stroop/P04/d.csv': lines('rt_first,rt_second,acc', '500,900,1', '600,1100,0', '700,1300,1'),
    'Raw/stroop/P05/e.csv': lines('rt,acc', '0.5,1', '0.6,1', '0.7,1', 'slow,1'),
  });
  await vscode.treeItem('P03, empty').waitFor();
  await vscode.treeItem(/^P05.*has warnings/).waitFor();

  // An ambiguous file opens the form, whose choice is previewed, saved and scored.
  await vscode.treeItem(/^P04.*ambiguous/).click();
  await vscode.treeItem('d.csv, columns to choose').click();
  const form = await vscode.webview('mapping');
  await form.getByText('Could be rt_first or rt_second').waitFor();
  await form.getByRole('combobox', { name: 'Reaction time' }).selectOption('rt_second');
  expect(await tableRows(form, 'Preview')).toEqual(['All trials | 3 | 66.7 | 1,100']);
  await form.getByRole('button', { name: 'Save and score' }).click();
  await expect.poll(() => figure(summary, 'Mean RT')).toBe('1,100 ms');
  expect(JSON.parse(readFileSync(join(data, 'trialdesk.study.json'), 'utf8')).columns).toMatchObject([
    { rt: 'rt_second' },
  ]);

  await vscode.runCommand('Trialdesk: Score all');
  await vscode.notification('Scored 5 sessions.').waitFor();
  await vscode.treeItem('P01, 1 trial, 100%, scored').waitFor();
  expect(existsSync(join(data, 'Scored/stroop/P01/a.scored.csv'))).toBe(true);
});
