import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import { InputError } from '@boresight/base';
import { type DiskChange, ROUTES } from '@boresight/workspace/server-protocol';
import { WebSocketServer } from 'ws';
import { printable, printRemark, remarkColors, shownPath } from '../terminal/output.ts';
import { answerApi, type Reply } from './api.ts';
import type { WebApp } from './app-files.ts';
import { listen } from './listen.ts';
import { answerOwner } from './owner-api.ts';
import { OwnerKey } from './owner-key.ts';
import { Refusal } from './refusal.ts';
import { isFromOwnPage, isLoopbackHost, securityHeaders } from './request-guard.ts';
import { type ProjectRequest, ServedProject } from './served-project.ts';

export interface ServerOptions extends ProjectRequest {
  readonly app: WebApp;
  readonly port?: number | undefined;
  readonly panelKey?: string | undefined;
}

export interface PreviewServer {
  readonly url: string;
  /** A page that is opened at this address may also choose another folder. */
  readonly ownerUrl: string;
  /** Leads to `ownerUrl`, once. */
  readonly ticketUrl: string;
  close(): void;
}

type Api = (request: IncomingMessage, url: URL) => Promise<Reply>;

/** Serves the web app and the project's files. The configs are loaded in the browser, not here. */
export async function startServer(options: ServerOptions): Promise<PreviewServer> {
  // Not server-sent events: each tab would hold one of the six connections that a browser allows a host.
  const sockets = new WebSocketServer({ noServer: true, path: ROUTES.changes });
  function announce(change: DiskChange): void {
    for (const socket of sockets.clients) socket.send(JSON.stringify(change));
  }
  let project = new ServedProject(options, announce);
  const key = new OwnerKey();
  const { app } = options;

  function closeProject(): void {
    project.close();
    // A page that connects again and finds another project reloads itself.
    for (const socket of sockets.clients) socket.terminate();
  }

  function openFolder(path: string): void {
    const chosen = new ServedProject({ ...options, path, isExamples: false, choice: undefined }, announce);
    closeProject();
    project = chosen;
    printRemark(remarkColors.dim(`Showing ${printable(shownPath(path))} now.`));
  }

  const answer: Api = async (request, url) =>
    (await answerOwner(request, url, key, openFolder)) ??
    (await project.reviewer.answer(request, url)) ??
    answerApi(request, url, project.files, project.session);

  const server = createServer((request, response) => {
    route(request, response, answer, options).catch((error: unknown) => refuse(response, error));
  });
  server.on('upgrade', (request, socket, head) => {
    socket.on('error', () => socket.destroy());
    if (!isLoopbackHost(request) || !isFromOwnPage(request)) socket.end('HTTP/1.1 403 Forbidden\r\n\r\n');
    else if (app.upgrade && !sockets.shouldHandle(request)) app.upgrade(request, socket, head);
    else
      sockets.handleUpgrade(request, socket, head, (client) => client.on('error', () => client.terminate()));
  });

  const url = await listen(server, options.port);
  return {
    url,
    ownerUrl: new URL(key.link, url).href,
    ticketUrl: new URL(key.ticketLink, url).href,
    close() {
      closeProject();
      server.close().closeAllConnections();
    },
  };
}

async function route(
  request: IncomingMessage,
  response: ServerResponse,
  answer: Api,
  { app, panelKey }: ServerOptions,
): Promise<void> {
  if (!isLoopbackHost(request))
    throw new Refusal(403, 'The preview answers only to localhost and 127.0.0.1.');
  for (const [name, value] of Object.entries(securityHeaders(request, panelKey)))
    response.setHeader(name, value);

  const isApi = request.url?.startsWith('/api/');
  // A link on another site may lead to the app itself, which holds nothing of the user's.
  const isVisit = !isApi && request.method === 'GET' && request.headers.origin === undefined;
  if (!isVisit && !isFromOwnPage(request))
    throw new Refusal(403, 'The preview answers only to its own page.');
  if (!isApi) return app.serve(request, response);
  send(response, await answer(request, new URL(request.url!, 'http://localhost')));
}

function refuse(response: ServerResponse, error: unknown): void {
  const isExpected =
    error instanceof Refusal || error instanceof InputError || (error instanceof Error && 'code' in error);
  if (!isExpected) console.error('Boresight has a bug. Please report this:\n', error);
  if (response.headersSent) return void response.destroy();
  send(response, {
    status: error instanceof Refusal ? error.status : 500,
    body: error instanceof Error ? error.message : String(error),
    headers: { 'content-type': 'text/plain; charset=utf-8' },
  });
}

function send(response: ServerResponse, { status = 200, body = '', headers }: Reply): void {
  const pieces = Array.isArray(body) ? body : [body];
  response.writeHead(status, {
    'content-type': 'application/octet-stream',
    'content-length': pieces.reduce((sum, piece) => sum + Buffer.byteLength(piece), 0),
    'cache-control': 'no-store',
    ...headers,
  });
  response.cork();
  for (const piece of pieces) response.write(piece);
  response.end();
}
