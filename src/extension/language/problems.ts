// Underlines mistakes as a script is typed, and offers their quick fixes.
import * as vscode from 'vscode';
import type { Finding } from '../../authoring/checks/check';
import { rangeOf, SCRIPTS, type Questions } from './questions';

const TYPING_PAUSE_MS = 300;

function diagnosticOf(document: vscode.TextDocument, finding: Finding): vscode.Diagnostic {
  const severity = vscode.DiagnosticSeverity[finding.severity === 'error' ? 'Error' : 'Warning'];
  return Object.assign(new vscode.Diagnostic(rangeOf(document, finding), finding.message, severity), {
    source: 'Trialdesk',
  });
}

export class Problems implements vscode.CodeActionProvider {
  private readonly collection = vscode.languages.createDiagnosticCollection('trialdesk');
  private readonly timers = new Map<vscode.TextDocument, NodeJS.Timeout>();
  private readonly latest = new WeakMap<vscode.TextDocument, { version: number; findings: readonly Finding[] }>();
  private readonly subscriptions: vscode.Disposable;

  constructor(private readonly questions: Questions) {
    const { workspace } = vscode;
    const checkAll = (): void => workspace.textDocuments.forEach((document) => this.checkSoon(document));
    // A picture or a helper that appears or goes changes what is wrong with a script that has not changed.
    const files = workspace.createFileSystemWatcher('**/*', false, true, false);
    this.subscriptions = vscode.Disposable.from(
      this.collection,
      files,
      files.onDidCreate(checkAll),
      files.onDidDelete(checkAll),
      workspace.onDidSaveTextDocument(checkAll),
      workspace.onDidChangeConfiguration(
        (change) => change.affectsConfiguration('trialdesk.diagnostics') && checkAll(),
      ),
      workspace.onDidOpenTextDocument((document) => void this.check(document)),
      workspace.onDidChangeTextDocument(({ document }) => this.checkSoon(document)),
      workspace.onDidCloseTextDocument(({ uri }) => this.collection.delete(uri)),
    );
    for (const document of workspace.textDocuments) void this.check(document);
  }

  async provideCodeActions(document: vscode.TextDocument, range: vscode.Range): Promise<vscode.CodeAction[]> {
    if (this.latest.get(document)?.version !== document.version) await this.check(document);
    const { version, findings = [] } = this.latest.get(document) ?? {};
    const here = findings.filter(
      (finding) => version === document.version && rangeOf(document, finding).intersection(range),
    );
    return here.flatMap((finding) =>
      finding.fixes.map((fix) => {
        const edit = new vscode.WorkspaceEdit();
        edit.replace(document.uri, rangeOf(document, fix), fix.text);
        const diagnostics = [diagnosticOf(document, finding)];
        return Object.assign(new vscode.CodeAction(fix.title, vscode.CodeActionKind.QuickFix), {
          edit,
          diagnostics,
          isPreferred: finding.fixes.length === 1,
        });
      }),
    );
  }

  dispose(): void {
    this.timers.forEach((timer) => clearTimeout(timer));
    this.subscriptions.dispose();
  }

  private checkSoon(document: vscode.TextDocument): void {
    if (!vscode.languages.match(SCRIPTS, document)) return;
    clearTimeout(this.timers.get(document));
    this.timers.set(
      document,
      setTimeout(() => void this.check(document), TYPING_PAUSE_MS),
    );
  }

  private async check(document: vscode.TextDocument): Promise<void> {
    clearTimeout(this.timers.get(document));
    this.timers.delete(document);
    if (!vscode.languages.match(SCRIPTS, document)) return;
    const { version } = document;
    const isWanted = vscode.workspace.getConfiguration('trialdesk', document).get('diagnostics', true);
    // A check that fails must not interrupt typing; `trialdesk check` shows its error.
    const findings = (isWanted && (await this.questions.ask('diagnose', document).catch(() => []))) || [];
    if (document.isClosed || document.version !== version) return;
    this.latest.set(document, { version, findings });
    this.collection.set(
      document.uri,
      findings.map((finding) => diagnosticOf(document, finding)),
    );
  }
}
