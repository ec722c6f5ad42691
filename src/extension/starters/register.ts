// "New experiment": asks for an example, a place and a name, and opens the copy.
import { dirname } from 'node:path';
import * as vscode from 'vscode';
import { defaultDataFolder, isFolder } from '../../store/data-folder';
import { showError } from '../feedback';
import { showInputBox, showQuickPick } from '../prompts';
import type { Services } from '../services';
import { copyExample, listExamples, objectionTo, suggestName, type Example } from './examples';

const TITLE = 'New experiment';

async function askExample(): Promise<Example | undefined> {
  const items = listExamples().map((example) => ({
    label: example.title,
    description: example.task,
    detail: example.detail,
    example,
  }));
  const options = { title: TITLE, placeHolder: 'Choose an example to start from', matchOnDescription: true };
  return (await showQuickPick(items, options))?.example;
}

async function askParent(): Promise<string | undefined> {
  const [first, another] = vscode.workspace.workspaceFolders ?? [];
  if (another) {
    return (await vscode.window.showWorkspaceFolderPick({ placeHolder: 'Where should it go?' }))?.uri.fsPath;
  }
  if (first) return first.uri.fsPath;
  const documents = dirname(defaultDataFolder());
  const chosen = await vscode.window.showOpenDialog({
    title: 'Choose where to put the new experiment',
    openLabel: 'Put it here',
    canSelectFiles: false,
    canSelectFolders: true,
    defaultUri: isFolder(documents) ? vscode.Uri.file(documents) : undefined,
  });
  return chosen?.[0]?.fsPath;
}

async function askName(example: Example, parent: string): Promise<string | undefined> {
  const name = await showInputBox({
    title: TITLE,
    prompt: 'Name the experiment. Its folder, its script and its data take this name.',
    value: suggestName(example, parent),
    validateInput: (text) => objectionTo(text.trim(), example, parent),
  });
  return name?.trim();
}

/** Opening a folder reloads the window, so that is offered and not done. The script runs without it. */
async function offerToOpen(folder: string): Promise<void> {
  const message = 'The experiment is ready to pilot. Open its folder to keep its data beside it.';
  if (await vscode.window.showInformationMessage(message, 'Open folder')) {
    await vscode.commands.executeCommand('vscode.openFolder', vscode.Uri.file(folder));
  }
}

async function newExperiment(): Promise<void> {
  const example = await askExample();
  const parent = example && (await askParent());
  const name = example && parent && (await askName(example, parent));
  if (!example || !parent || !name) return;
  const script = vscode.Uri.file(copyExample(example, parent, name));
  await vscode.window.showTextDocument(script, { preview: false });
  if (!vscode.workspace.getWorkspaceFolder(script)) offerToOpen(dirname(script.fsPath)).catch(showError);
}

export function registerStarters(services: Services): void {
  services.command('newExperiment', newExperiment);
}
