// "Preview trials": the command, and its CodeLens above each trial call. The panel's code is loaded when first used.
import * as vscode from 'vscode';
import type { Services } from '../services';
import type { Previews } from './previews';
import { trialLines } from './trial-calls';

function provideCodeLenses(document: vscode.TextDocument): vscode.CodeLens[] {
  return trialLines(document.getText()).map(
    (line) =>
      new vscode.CodeLens(document.lineAt(line - 1).range, {
        title: 'Preview trials',
        tooltip: 'See what the participant will see, from a simulated run that saves nothing',
        command: 'trialdesk.previewTrials',
        arguments: [document.uri, line],
      }),
  );
}

export function registerPreview(services: Services): void {
  let loading: Promise<Previews> | undefined;
  // A menu passes something of its own as the second argument.
  services.command('previewTrials', async (file?: vscode.Uri, line?: unknown) => {
    loading ??= import('./previews').then(({ Previews }) => services.own(new Previews()));
    await (await loading).open(file, typeof line === 'number' ? line : undefined);
  });
  services.own(
    vscode.languages.registerCodeLensProvider({ language: 'matlab', scheme: 'file' }, { provideCodeLenses }),
  );
}
