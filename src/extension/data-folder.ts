// The folder of participant data that the editor is working with, and news of changes in it.
import { dirname, isAbsolute, resolve } from 'node:path';
import * as vscode from 'vscode';
import { defaultDataFolder, isDataFolder, isFolder, placeOf } from '../store/data-folder';

const SETTING = 'trialdesk.dataFolder';

function workspaceFolder(): string | undefined {
  return vscode.workspace.workspaceFolders?.[0]?.uri.fsPath;
}

function chosenFolder(): string | undefined {
  const chosen = vscode.workspace.getConfiguration().get(SETTING, '');
  return chosen === '' ? undefined : resolve(workspaceFolder() ?? dirname(defaultDataFolder()), chosen);
}

/** The folder that the explorer shows. It may be any folder of data files. */
export function browsedFolder(): string {
  const [workspace, usual] = [workspaceFolder(), defaultDataFolder(workspaceFolder())];
  return chosenFolder() ?? (workspace === undefined || isFolder(usual) ? usual : workspace);
}

/** The participant data folder that new runs are saved in. It may not exist yet. */
export function folderForRuns(): string {
  const [chosen, browsed] = [chosenFolder(), browsedFolder()];
  if (chosen !== undefined) return placeOf(chosen)?.root ?? chosen;
  return isDataFolder(browsed) ? browsed : defaultDataFolder(workspaceFolder());
}

/** Remembers the choice with the workspace, or for the user where there is none or it is read-only. */
export async function chooseFolder(folder: string): Promise<void> {
  const settings = vscode.workspace.getConfiguration();
  const relative = vscode.workspace.asRelativePath(folder, false);
  const isPortable = !isAbsolute(relative) && resolve(workspaceFolder() ?? '', relative) === folder;
  try {
    await settings.update(SETTING, isPortable ? relative : folder, vscode.ConfigurationTarget.Workspace);
  } catch {
    await settings.update(SETTING, folder, vscode.ConfigurationTarget.Global);
  }
}

export function onDidChooseFolder(listener: () => void): vscode.Disposable {
  return vscode.Disposable.from(
    vscode.workspace.onDidChangeConfiguration((event) => event.affectsConfiguration(SETTING) && listener()),
    vscode.workspace.onDidChangeWorkspaceFolders(listener),
  );
}
