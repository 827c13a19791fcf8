import type { IncomingMessage, OutgoingHttpHeaders } from 'node:http';
import { buffer, text } from 'node:stream/consumers';
import {
  MOST_PARTS_BYTES,
  type NamedBytes,
  packFiles,
  ROUTES,
  type ServerInfo,
  WRITABLE_HEADER,
} from '@boresight/workspace/server-protocol';
import { openInEditor } from './open-in-editor.ts';
import { type ProjectFiles, versionOf } from './project-files.ts';
import { Refusal } from './refusal.ts';
import { writeTemplate } from './write-template.ts';

export interface Reply {
  readonly status?: number;
  /** A list is sent piece by piece, since a game's configs are too many to copy. */
  readonly body?: string | Uint8Array | Uint8Array[];
  readonly headers?: OutgoingHttpHeaders;
}

const LARGEST_LIST_BYTES = 16 * 1024 * 1024;
const LARGEST_SAVE_BYTES = 64 * 1024 * 1024;

export async function answerApi(
  request: IncomingMessage,
  url: URL,
  files: ProjectFiles,
  session: ServerInfo,
): Promise<Reply> {
  const query = url.searchParams;
  const path = query.get('path') ?? '';
  switch (`${request.method} ${url.pathname}`) {
    case `GET ${ROUTES.session}`:
      return json(session);
    case `GET ${ROUTES.entry}`:
      return json(files.entry(path) ?? null);
    case `GET ${ROUTES.configs}`:
      return { body: packFiles(files.configsIn(path)) };
    case `GET ${ROUTES.scripts}`:
      return { body: packFiles(files.scriptsIn(path)) };
    case `GET ${ROUTES.file}`:
      return readFile(files, path, query);
    case `POST ${ROUTES.parts}`:
      return readParts(files, request);
    case `PUT ${ROUTES.file}`:
      return writeFile(files, path, request);
    case `POST ${ROUTES.template}`:
      await writeTemplate(files, session.path, query.get('name') ?? '');
      return {};
    case `POST ${ROUTES.open}`:
      if (session.isRestricted) throw new Refusal(403, 'The preview is restricted, and starts no program.');
      files.read(path, { offset: 0, length: 0 }); // Refuses what is missing or out of bounds.
      await openInEditor(path, wholeNumber(query, 'line'), wholeNumber(query, 'column'));
      return {};
    default:
      throw new Refusal(404, 'There is no such route.');
  }
}

export const json = (value: unknown): Reply => ({
  body: JSON.stringify(value),
  headers: { 'content-type': 'application/json' },
});

function readFile(files: ProjectFiles, file: string, query: URLSearchParams): Reply {
  if (query.has('offset')) return { body: files.read(file, rangeIn(query)) };
  const body = files.read(file);
  return { body, headers: { etag: versionOf(body), [WRITABLE_HEADER]: String(files.isWritable(file)) } };
}

async function readParts(files: ProjectFiles, request: IncomingMessage): Promise<Reply> {
  const isWithinLimit = Number(request.headers['content-length']) <= LARGEST_LIST_BYTES;
  if (!isWithinLimit) throw new Refusal(413, 'The list of parts is too long.');
  let askedBytes = 0;
  const readers = new Map<string, ReturnType<ProjectFiles['readerOf']>>();
  const parts = (await text(request)).split('\n').map((line): NamedBytes => {
    const query = new URLSearchParams(line.slice(line.indexOf('?')));
    const range = rangeIn(query);
    askedBytes += range.length;
    if (askedBytes > MOST_PARTS_BYTES) throw new Refusal(413, 'The parts are too large.');
    const file = query.get('path') ?? '';
    if (!readers.has(file)) readers.set(file, files.readerOf(file));
    return [line, readers.get(file)!(range)];
  });
  return { body: packFiles(parts) };
}

async function writeFile(files: ProjectFiles, file: string, request: IncomingMessage): Promise<Reply> {
  const isWithinLimit = Number(request.headers['content-length']) <= LARGEST_SAVE_BYTES;
  if (!isWithinLimit)
    throw new Refusal(413, `The preview saves files of up to ${LARGEST_SAVE_BYTES / 2 ** 20} MB.`);
  const bytes = await buffer(request);
  files.write(file, bytes, request.headers['if-match']);
  return { headers: { etag: versionOf(bytes) } };
}

const rangeIn = (query: URLSearchParams): { offset: number; length: number } => ({
  offset: wholeNumber(query, 'offset'),
  length: wholeNumber(query, 'length'),
});

function wholeNumber(query: URLSearchParams, name: string): number {
  const digits = query.get(name) ?? '';
  if (!/^\d{1,15}$/.test(digits)) throw new Refusal(400, `"${name}" must be a whole number.`);
  return Number(digits);
}
