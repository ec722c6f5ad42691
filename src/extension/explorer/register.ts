// The data explorer, and the commands that choose what it shows.
import { join } from 'node:path';
import * as vscode from 'vscode';
import { defaultDataFolder } from '../../store/data-folder';
import type { TreeNode } from '../../study/catalog-tree';
import { browsedFolder, chooseFolder } from '../data-folder';
import type { Services } from '../services';
import { DataTree } from './data-tree';

async function show(folder: string): Promise<void> {
  await chooseFolder(folder);
  await vscode.commands.executeCommand('trialdesk.data.focus');
}

async function chooseDataFolder(): Promise<void> {
  const [folder] =
    (await vscode.window.showOpenDialog({
      title: 'Choose data folder',
      openLabel: 'Choose',
      canSelectFiles: false,
      canSelectFolders: true,
      defaultUri: vscode.workspace.workspaceFolders?.[0]?.uri,
    })) ?? [];
  if (folder) await show(folder.fsPath);
}

/** Only the workspace's own files can be shown in VS Code's explorer. */
async function revealFile({ entries: [entry] }: TreeNode): Promise<void> {
  if (!entry) return;
  const uri = vscode.Uri.file(entry.path);
  await vscode.commands.executeCommand(vscode.workspace.getWorkspaceFolder(uri) ? 'revealInExplorer' : 'revealFileInOS', uri);
}

export function registerExplorer(services: Services): void {
  const tree = services.own(new DataTree(services.index));
  services.command('refresh', () => tree.refresh());
  services.command('chooseDataFolder', chooseDataFolder);
  services.command('revealFile', revealFile);
  services.command('openExampleStudy', async () => {
    const folder = join(services.context.globalStorageUri.fsPath, 'Example study');
    await services.jobs.run('writeExample', folder);
    await show(folder);
  });
}
