// "Map columns": the form in which a researcher says which columns of a table mean what.
import { basename, sep } from 'node:path';
import * as vscode from 'vscode';
import type { MappingHost } from '../../protocol/mapping';
import { browsedFolder } from '../data-folder';
import type { Target } from '../pickers';
import type { Services } from '../services';
import { ViewPanel } from '../view-panel';

/** Any file can be asked for, since one whose columns are not recognised at all is not in the explorer. */
async function fileOf(target: Target): Promise<string | undefined> {
  if (target) return target instanceof vscode.Uri ? target.fsPath : target.entries[0]?.path;
  const dialog = {
    title: 'Map the columns of',
    openLabel: 'Map columns',
    defaultUri: vscode.Uri.file(browsedFolder()),
  };
  return (await vscode.window.showOpenDialog(dialog))?.[0]?.fsPath;
}

export function registerMapping({ jobs, command }: Services): void {
  const forms = new Map<string, ViewPanel<MappingHost>>();
  command('mapColumns', async (target: Target) => {
    const path = await fileOf(target);
    if (path === undefined) return;
    if (forms.has(path)) return forms.get(path)?.panel.reveal();
    const host: MappingHost = {
      tryChoices: (choices) => jobs.run('tryChoices', [path, choices]),
      async save(choices) {
        const root = browsedFolder();
        await jobs.run('saveMapping', [path, choices, path.startsWith(root + sep) ? root : undefined]);
        form.dispose();
        await vscode.commands.executeCommand('trialdesk.scoreParticipant', vscode.Uri.file(path));
      },
    };
    const form = new ViewPanel({ view: 'mapping', title: `Map ${basename(path)}`, host });
    forms.set(path, form);
    form.onClose(() => forms.delete(path));
  });
}
