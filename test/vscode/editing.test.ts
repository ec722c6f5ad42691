import { join } from 'node:path';
import { expect } from 'vitest';
import { ROOT } from '../support/files';
import { test } from '../support/vscode';

const SCRIPT = `%% Set up
respmap = makeMap({'old', 'new'}, [1 0], {'f', 'j'});
d = initEasyKeys('memory', participantId(), 'default_respmap', respmap);
order = randperm(4)'; % a column

%% Trials
for trial = 1:numel(order)
    onset = showWord('CAT');
    d = easyKeys(d, 'onset', onset, 'crsep', 'f');
end
`;

test('flags and fixes a typo, completes, explains and finds a definition, all without trust', async ({
  openVSCode,
}) => {
  const vscode = await openVSCode('untrusted', {
    'memory.m': SCRIPT,
    'showWord.m': 'function onset = showWord(word)\nonset = GetSecs;\n',
  });
  const { page } = vscode;
  const editor = page.locator('.editor-instance');
  const look = (name) => vscode.screenshot(join(ROOT, 'out/screenshots', `editing-${name}.png`));
  async function goTo(place) {
    await page.keyboard.press('Control+g');
    await vscode.quickInput.locator('input[type=text]').fill(`:${place}`);
    await page.keyboard.press('Enter');
    await vscode.quickInput.waitFor({ state: 'hidden' });
  }

  await vscode.openFile('memory.m');
  await editor.locator('.squiggly-warning').waitFor();
  await goTo('9:40');
  await vscode.runCommand('Show or Focus Hover');
  await page.locator('.monaco-hover', { hasText: "easyKeys has no parameter 'crsep'" }).waitFor();
  await look('warning');
  await page.keyboard.press('Escape');
  await editor
    .getByText('crsep')
    .first()
    .click({ position: { x: 10, y: 5 } });
  await vscode.showQuickFixes();
  await page.locator('.action-widget', { hasText: "Change to 'cresp'" }).waitFor();
  await page.keyboard.press('Enter');
  await editor.locator('.squiggly-warning').waitFor({ state: 'detached' });

  await goTo('9:49');
  await page.keyboard.type(', ');
  await page.locator('.parameter-hints-widget .parameter.active', { hasText: "'name'" }).waitFor();
  await page.keyboard.type("'pro");
  await page.locator('.suggest-widget .focused', { hasText: "'prompt_dur'" }).waitFor();
  await look('completion');
  await page.keyboard.press('Enter');
  await page.keyboard.type(', 2');
  await expect.poll(() => editor.getByText("'cresp', 'f', 'prompt_dur', 2);").count()).toBe(1);
  await page.keyboard.press('Escape');

  await goTo('9:12');
  await vscode.runCommand('Show or Focus Hover');
  await page.locator('.monaco-hover', { hasText: 'Runs one key-press trial' }).waitFor();
  await page.locator('.monaco-breadcrumb-item', { hasText: 'Trials' }).waitFor();
  await look('hover');
  await page.keyboard.press('Escape');

  await goTo('8:15');
  await page.keyboard.press('F12');
  await page.locator('.tab.active', { hasText: 'showWord.m' }).waitFor();
  await goTo('3');
  await page.keyboard.type('if onset');
  await editor.locator('.squiggly-error').waitFor();
});
