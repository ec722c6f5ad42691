// Runs inside desktop VS Code's extension host: the commands exist, and a participant is scored on a worker thread.
/* eslint-disable @typescript-eslint/no-require-imports -- VS Code loads this file with require. */
const assert = require('node:assert/strict');
const { mkdirSync, readFileSync, writeFileSync } = require('node:fs');
const { join } = require('node:path');
const { setTimeout: pause } = require('node:timers/promises');
const vscode = require('vscode');

exports.run = async () => {
  const extension = vscode.extensions.getExtension('trialdesk.trialdesk');
  await extension.activate();
  const registered = await vscode.commands.getCommands();
  for (const { command } of extension.packageJSON.contributes.commands)
    assert.ok(registered.includes(command), command);

  const data = join(vscode.workspace.workspaceFolders[0].uri.fsPath, 'Participant Data');
  const folder = join(data, 'Raw/stroop/P01');
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, 'a.csv'), 'rt,acc\n0.25,1\n0.75,0\n');
  await vscode.commands.executeCommand('trialdesk.scoreParticipant', vscode.Uri.file(folder));
  assert.match(readFileSync(join(data, 'Scored/stroop/P01/a.scored.csv'), 'utf8'), /,rt,2,0\.5,/);

  const activeTab = () => vscode.window.tabGroups.activeTabGroup.activeTab?.label;
  for (let tries = 0; tries < 100 && !activeTab()?.startsWith('P01'); tries++) await pause(100);
  assert.equal(activeTab(), 'P01 · stroop');
};
