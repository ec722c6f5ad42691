// Help and checks for MATLAB files. They only read text, so they work in an untrusted workspace.
import * as vscode from 'vscode';
import type { Services } from '../services';
import { Problems } from './problems';
import { Providers } from './providers';
import { Questions, SCRIPTS } from './questions';

export function registerLanguage({ own }: Services): void {
  const { languages } = vscode;
  const questions = own(new Questions());
  const [problems, providers] = [own(new Problems(questions)), new Providers(questions)];
  own(
    languages.registerCodeActionsProvider(SCRIPTS, problems, {
      providedCodeActionKinds: [vscode.CodeActionKind.QuickFix],
    }),
  );
  own(languages.registerCompletionItemProvider(SCRIPTS, providers, "'"));
  own(languages.registerSignatureHelpProvider(SCRIPTS, providers, '(', ','));
  own(languages.registerHoverProvider(SCRIPTS, providers));
  own(languages.registerDefinitionProvider(SCRIPTS, providers));
  own(languages.registerDocumentSymbolProvider(SCRIPTS, providers, { label: 'Trialdesk' }));
}
