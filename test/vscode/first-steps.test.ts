import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import { lines } from '../support/data';
import { ROOT, scratch } from '../support/files';
import { tableRows } from '../support/reading';
import { test } from '../support/vscode';

/** The dialog takes no answer while it is listing a folder, so this waits for a subfolder to be shown. */
async function chooseFolder({ quickInput }, folder: string, subfolder: string, button: string) {
  await quickInput.getByText('..', { exact: true }).waitFor();
  await quickInput.locator('input[type=text]').fill(`${folder}/`);
  await quickInput.getByText(subfolder, { exact: true }).waitFor();
  await quickInput.getByRole('button', { name: button, exact: true }).click();
}

test('with no folder open, a new user makes an experiment, opens the example study and finds their own data', async ({
  openVSCode,
}) => {
  const vscode = await openVSCode('no folder');
  const { page } = vscode;
  const elsewhere = scratch({ 'earlier-study/P07.csv': lines('rt,acc', '0.5,1', '0.7,0') });

  await vscode.runCommand('Welcome: Open Walkthrough');
  await vscode.pick('Get started with Trialdesk');
  await page.getByRole('button', { name: 'New experiment', exact: true }).click();
  await vscode.pick('Recognition memory');
  await chooseFolder(vscode, elsewhere, 'earlier-study', 'Put it here');
  await vscode.answer('Name the experiment', 'faces');
  await vscode.notification('ready to pilot').waitFor();
  expect(readdirSync(join(elsewhere, 'faces'))).toEqual(['faces.m', 'pictures']);

  await page.keyboard.press('Control+End');
  await vscode.codeLens('Preview trials').click();
  const preview = await vscode.webview('preview');
  await preview.getByRole('option', { selected: true, name: /^Trial 1,/ }).waitFor();
  expect(await tableRows(preview, 'Design of faces')).toEqual(['old | 8', 'new | 8']);
  await preview.locator('[aria-busy=true]').first().waitFor({ state: 'detached' });
  await vscode.screenshot(join(ROOT, 'out/tutorial/new-experiment.png'));

  await vscode.showExplorer();
  await page.locator('.sidebar').getByRole('button', { name: 'Open example study' }).click();
  const summary = await vscode.webview('summary');
  expect(await tableRows(summary, 'Conditions')).toContainEqual(expect.stringMatching(/^incongruent/));

  await vscode.runCommand('Trialdesk: Choose data folder');
  await chooseFolder(vscode, elsewhere, 'earlier-study', 'Choose');
  await vscode.treeItem('P07, 2 trials, 50%').waitFor();
});
