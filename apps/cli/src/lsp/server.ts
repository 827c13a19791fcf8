import type { Mark } from '@boresight/language';
import { LANGUAGE_RULES } from '@boresight/lint';
import type { LoadOptions } from '@boresight/workspace';
import * as lsp from 'vscode-languageserver/node';
import { TextDocument } from 'vscode-languageserver-textdocument';
import manifest from '../../../../package.json' with { type: 'json' };
import { Checker } from './checker.ts';
import { Completer } from './completion.ts';
import { OpenFiles } from './open-files.ts';
import {
  answerColors,
  answering,
  answerNavigation,
  type Editor,
  type Question,
  requireWanted,
} from './requests.ts';
import { Sessions } from './sessions.ts';
import { Translator } from './translator.ts';

const CAPABILITIES: lsp.ServerCapabilities = {
  textDocumentSync: { openClose: true, change: lsp.TextDocumentSyncKind.Incremental, save: true },
  completionProvider: { triggerCharacters: ['"', '$', '\\'], resolveProvider: true },
  hoverProvider: true,
  definitionProvider: true,
  referencesProvider: true,
  renameProvider: { prepareProvider: true },
  documentSymbolProvider: true,
  colorProvider: true,
  codeActionProvider: { codeActionKinds: [lsp.CodeActionKind.QuickFix] },
};

const WATCHED = '**/*.{cpp,hpp,h,inc,ext,xml,toml,paa,p3d,fxy,sqf}';
const SYNTAX_CODES = new Set(LANGUAGE_RULES.map(({ code }) => code));

/** Serves until the editor says `exit`, or closes the pipe. */
export function serveLanguage(options: LoadOptions): void {
  const connection = lsp.createConnection(process.stdin, process.stdout);
  const documents = new lsp.TextDocuments(TextDocument);
  const editor = { connection, documents, files: new OpenFiles(), sessions: new Sessions(options) };
  const completer = new Completer(editor.sessions);
  let showsSyntaxErrors = true;
  let canWatch = false;

  const isShown = ({ diagnostic }: Mark): boolean => showsSyntaxErrors || !SYNTAX_CODES.has(diagnostic.code);
  const checker = keepChecked(editor, isShown);

  connection.onInitialize(({ capabilities, initializationOptions }) => {
    completer.takesSnippets = capabilities.textDocument?.completion?.completionItem?.snippetSupport === true;
    canWatch = capabilities.workspace?.didChangeWatchedFiles?.dynamicRegistration === true;
    showsSyntaxErrors = initializationOptions?.syntaxErrors !== false;
    return { capabilities: CAPABILITIES, serverInfo: { name: 'boresight', version: manifest.version } };
  });
  connection.onInitialized(() => {
    const watchers = [{ globPattern: WATCHED }];
    if (canWatch) void connection.client.register(lsp.DidChangeWatchedFilesNotification.type, { watchers });
  });

  connection.onCompletion(({ textDocument: { uri }, position }, token) => {
    requireWanted(token);
    const file = editor.files.fileOf(uri);
    const items = file ? completer.complete(file, documents.get(uri)!, position) : null;
    checker.postpone();
    return items;
  });
  connection.onCompletionResolve((item) => completer.resolve(item));
  answerNavigation(editor);
  answerColors(editor);
  answerFixes(editor, checker, isShown);

  documents.listen(connection);
  connection.listen();
}

/** Follows the editor's changes, and publishes diagnostics. */
function keepChecked(editor: Editor, isShown: (mark: Mark) => boolean): Checker {
  const { connection, documents, files, sessions } = editor;
  const checker = new Checker(
    sessions,
    files,
    (file, service, marks) => {
      const uri = files.uriOf(file);
      const to = service && new Translator(service.project.workspace, files);
      const diagnostics = marks.filter(isShown).map((mark) => to!.diagnostic(mark));
      void connection.sendDiagnostics({ uri, version: documents.get(uri)?.version, diagnostics });
    },
    (error) =>
      connection.console.error(`Boresight has a bug. Please report this:\n${(error as Error).stack}`),
  );

  documents.onDidChangeContent(({ document }) => {
    const file = files.open(document.uri);
    if (!file) return;
    sessions.setText(file, document.getText());
    checker.start(file);
  });
  documents.onDidClose(({ document: { uri } }) => {
    const file = files.fileOf(uri);
    if (!file) return;
    files.close(uri);
    sessions.setText(file, undefined);
    void connection.sendDiagnostics({ uri, diagnostics: [] });
    checker.start();
  });
  const onDiskChange = (): void => {
    sessions.diskChanged();
    checker.start();
  };
  documents.onDidSave(onDiskChange);
  connection.onDidChangeWatchedFiles(onDiskChange);
  return checker;
}

function answerFixes(editor: Editor, checker: Checker, isShown: (mark: Mark) => boolean): void {
  async function fixes(
    { service, file, offset, to }: Question,
    params: lsp.CodeActionParams,
  ): Promise<lsp.CodeAction[]> {
    const end = editor.documents.get(params.textDocument.uri)!.offsetAt(params.range.end);
    const marks = (await checker.marksOf(service, file)).filter(
      (mark) => isShown(mark) && mark.place.offset <= end && offset <= mark.place.offset + mark.place.length,
    );
    return marks.flatMap((mark) =>
      service.fixes(mark).map(({ title, edits, isSafe }) => ({
        title,
        kind: lsp.CodeActionKind.QuickFix,
        diagnostics: [to.diagnostic(mark)],
        isPreferred: isSafe,
        edit: to.edit(edits),
      })),
    );
  }

  editor.connection.onCodeAction((params, token) => {
    const { triggerKind, diagnostics } = params.context;
    if (triggerKind !== lsp.CodeActionTriggerKind.Automatic) return answering(editor, fixes)(params, token);
    // This comes after each move of the cursor, to light the bulb.
    return diagnostics.length > 0 ? answering(editor, fixes, 'background')(params, token) : [];
  });
}
