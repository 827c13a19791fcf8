import { existsSync, readFileSync } from 'node:fs';
import type { IncomingMessage, RequestListener } from 'node:http';
import { join } from 'node:path';
import type { Duplex } from 'node:stream';
import { InputError } from '@boresight/base';
import { SERVER_MARK } from '@boresight/workspace/server-protocol';
import sirv from 'sirv';

/** Answers whatever passes the server's guards and is not for one of its routes. */
export interface WebApp {
  readonly serve: RequestListener;
  /** Takes the sockets of a development server. */
  upgrade?(request: IncomingMessage, socket: Duplex, head: Buffer): void;
}

/** The mark tells the page that it has a server. */
export const markedAsServed = (page: string): string =>
  page.replace('</head>', `<meta name="${SERVER_MARK}"></head>`);

/** The built web app. */
export function appFiles(folder: string): WebApp {
  const index = join(folder, 'index.html');
  if (!existsSync(index)) {
    throw new InputError(`The preview is not built: ${index} is missing`, { help: 'Run `npm run build`.' });
  }
  const page = markedAsServed(readFileSync(index, 'utf8'));
  // `dev` looks at the disk on each request, so a rebuild cannot leave it naming files that are gone.
  const serveAsset = sirv(folder, { dev: true, etag: true });

  const serve: RequestListener = (request, response) => {
    if (!/^\/(index\.html)?(\?|$)/.test(request.url ?? '')) return serveAsset(request, response);
    response.writeHead(200, { 'content-type': 'text/html; charset=utf-8', 'cache-control': 'no-cache' });
    response.end(page);
  };
  return { serve };
}
