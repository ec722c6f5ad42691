// Completion, signature help, hover, go to definition and the outline, in VS Code's terms.
import * as vscode from 'vscode';
import type { Suggestion } from '../../authoring/completion';
import type { Heading } from '../../authoring/outline';
import { rangeOf, type Questions } from './questions';

const { CompletionItemKind: Kind, MarkdownString: Markdown } = vscode;

/** In the order in which they are listed. */
const KINDS = new Map<Suggestion['kind'], vscode.CompletionItemKind>([
  ['parameter', Kind.Property],
  ['choice', Kind.EnumMember],
  ['variable', Kind.Variable],
  ['toolbox', Kind.Function],
  ['own', Kind.Function],
  ['keyword', Kind.Keyword],
  ['builtIn', Kind.Function],
]);

function symbolOf(document: vscode.TextDocument, heading: Heading): vscode.DocumentSymbol {
  const kind = vscode.SymbolKind[heading.kind === 'function' ? 'Function' : 'Namespace'];
  const symbol = new vscode.DocumentSymbol(
    heading.title,
    heading.detail,
    kind,
    rangeOf(document, heading),
    rangeOf(document, heading.name),
  );
  return Object.assign(symbol, { children: heading.sections.map((section) => symbolOf(document, section)) });
}

export class Providers
  implements
    vscode.CompletionItemProvider,
    vscode.SignatureHelpProvider,
    vscode.HoverProvider,
    vscode.DefinitionProvider,
    vscode.DocumentSymbolProvider
{
  constructor(private readonly questions: Questions) {}

  async provideCompletionItems(
    document: vscode.TextDocument,
    position: vscode.Position,
  ): Promise<vscode.CompletionItem[] | undefined> {
    const completions = await this.questions.ask('complete', document, position);
    const order = [...KINDS.keys()];
    return completions?.suggestions.map(({ text, kind, summary, help }) => ({
      label: { label: text, description: summary?.replaceAll('`', '') },
      kind: KINDS.get(kind),
      documentation: help && new Markdown(help),
      range: rangeOf(document, completions),
      sortText: `${order.indexOf(kind)}${text}`,
    }));
  }

  async provideSignatureHelp(
    document: vscode.TextDocument,
    position: vscode.Position,
  ): Promise<vscode.SignatureHelp | undefined> {
    const signature = await this.questions.ask('signature', document, position);
    if (!signature) return undefined;
    const { label, help, active } = signature;
    const parameters = active
      ? [new vscode.ParameterInformation([active.start, active.end], new Markdown(active.help))]
      : [];
    return {
      signatures: [{ label, documentation: new Markdown(help), parameters }],
      activeSignature: 0,
      activeParameter: 0,
    };
  }

  async provideHover(document: vscode.TextDocument, position: vscode.Position): Promise<vscode.Hover | undefined> {
    const hover = await this.questions.ask('hover', document, position);
    return hover && new vscode.Hover(new Markdown(hover.help), rangeOf(document, hover));
  }

  async provideDefinition(
    document: vscode.TextDocument,
    position: vscode.Position,
  ): Promise<vscode.Location | undefined> {
    const found = await this.questions.ask('define', document, position);
    if (!found) return undefined;
    return new vscode.Location(
      found.path ? vscode.Uri.file(found.path) : document.uri,
      new vscode.Position(found.line - 1, found.column - 1),
    );
  }

  async provideDocumentSymbols(document: vscode.TextDocument): Promise<vscode.DocumentSymbol[] | undefined> {
    return (await this.questions.ask('outline', document))?.map((heading) => symbolOf(document, heading));
  }
}
