import { setTimeout } from 'node:timers/promises';
import { CannotEdit, type LanguageService } from '@boresight/language';
import * as lsp from 'vscode-languageserver/node';
import type { TextDocument } from 'vscode-languageserver-textdocument';
import { markdownOf } from './markup.ts';
import type { OpenFiles } from './open-files.ts';
import type { Sessions } from './sessions.ts';
import { Translator } from './translator.ts';

export interface Editor {
  readonly connection: lsp.Connection;
  readonly documents: lsp.TextDocuments<TextDocument>;
  readonly files: OpenFiles;
  readonly sessions: Sessions;
}

interface Request {
  readonly textDocument: lsp.TextDocumentIdentifier;
  readonly position?: lsp.Position;
  readonly range?: lsp.Range;
}

export interface Question {
  readonly service: LanguageService;
  readonly file: string;
  /** Of the request's position or range. */
  readonly offset: number;
  readonly to: Translator;
}

/**
 * `background` is for what an editor asks unbidden after each change, which waits for typing to rest.
 * `project` is for what needs every addon.
 */
type Manner = 'prompt' | 'background' | 'project';

const TYPING_REST_MS = 200;

/** Each answer may cost a load, so those that nobody waits for any more would pile up. */
export function requireWanted(token: lsp.CancellationToken): void {
  if (token.isCancellationRequested)
    throw new lsp.ResponseError(lsp.LSPErrorCodes.RequestCancelled, 'Cancelled.');
}

async function awaitRest({ documents }: Editor, uri: string): Promise<void> {
  const version = documents.get(uri)?.version;
  await setTimeout(TYPING_REST_MS);
  if (documents.get(uri)?.version !== version)
    throw new lsp.ResponseError(lsp.LSPErrorCodes.ContentModified, 'The text has changed.');
}

/** Makes a handler that answers null for a file that no config reads, and turns a refusal into the protocol's. */
export function answering<Params extends Request, Answer>(
  editor: Editor,
  answer: (question: Question, params: Params) => Answer | undefined | Promise<Answer>,
  manner: Manner = 'prompt',
): (params: Params, token: lsp.CancellationToken) => Promise<Answer | null> {
  const { documents, files, sessions } = editor;
  return async (params, token) => {
    const { textDocument, position = params.range?.start } = params;
    if (manner === 'background') await awaitRest(editor, textDocument.uri);
    requireWanted(token);
    const file = files.fileOf(textDocument.uri);
    const service =
      file && (manner === 'project' ? sessions.projectServiceFor(file) : sessions.serviceFor(file));
    if (!service) return null;
    const offset = position ? documents.get(textDocument.uri)!.offsetAt(position) : 0;
    const to = new Translator(service.project.workspace, files);
    try {
      return (await answer({ service, file, offset, to }, params)) ?? null;
    } catch (error) {
      throw error instanceof CannotEdit
        ? new lsp.ResponseError(lsp.LSPErrorCodes.RequestFailed, error.message)
        : error;
    }
  };
}

export function answerNavigation(editor: Editor): void {
  const { connection } = editor;
  connection.onHover(
    answering(editor, ({ service, file, offset, to }) => {
      const hover = service.hover(file, offset);
      return hover && { range: to.range(hover.place), contents: markdownOf(hover.cards) };
    }),
  );
  connection.onDefinition(
    answering(editor, ({ service, file, offset, to }) => to.locations(service.definitions(file, offset))),
  );
  connection.onReferences(
    answering(
      editor,
      ({ service, file, offset, to }, { context }: lsp.ReferenceParams) =>
        to.locations(service.references(file, offset, { withDeclarations: context.includeDeclaration })),
      'project',
    ),
  );
  connection.onPrepareRename(
    answering(editor, ({ service, file, offset, to }) => to.range(service.renamable(file, offset))),
  );
  connection.onRenameRequest(
    answering(
      editor,
      ({ service, file, offset, to }, { newName }: lsp.RenameParams) =>
        to.edit(service.rename(file, offset, newName)),
      'project',
    ),
  );
  connection.onDocumentSymbol(
    answering(
      editor,
      ({ service, file, to }) => service.outline(file).map((entry) => to.symbol(entry)),
      'background',
    ),
  );
}

export function answerColors(editor: Editor): void {
  const colors = answering(
    editor,
    ({ service, file, to }) =>
      service
        .swatches(file)
        .map(({ place, color }) => ({ range: to.range(place), color: lsp.Color.create(...color) })),
    'background',
  );
  const texts = answering(
    editor,
    ({ service, file, offset }, { color, range }: lsp.ColorPresentationParams) => {
      const label = service.recolor(file, offset, [color.red, color.green, color.blue, color.alpha]);
      return label ? [{ label, textEdit: { range, newText: label } }] : [];
    },
  );
  editor.connection.onDocumentColor(async (params, token) => (await colors(params, token)) ?? []);
  editor.connection.onColorPresentation(async (params, token) => (await texts(params, token)) ?? []);
}
