import { existsSync, readFileSync } from 'node:fs';
import type { RequestListener } from 'node:http';
import { join } from 'node:path';
import { InputError } from '@boresight/base';
import { SERVER_MARK } from '@boresight/workspace/server-protocol';
import sirv from 'sirv';

/** Serves the built web app, with a mark in its page that tells it that it has a server. */
export function appFiles(folder: string): RequestListener {
  const index = join(folder, 'index.html');
  if (!existsSync(index)) {
    throw new InputError(`The preview is not built: ${index} is missing`, { help: 'Run `npm run build`.' });
  }
  const page = readFileSync(index, 'utf8').replace('</head>', `<meta name="${SERVER_MARK}"></head>`);
  // `dev` looks at the disk on each request, so a rebuild cannot leave it naming files that are gone.
  const serveAsset = sirv(folder, { dev: true, etag: true });

  return (request, response) => {
    if (!/^\/(index\.html)?(\?|$)/.test(request.url ?? '')) return serveAsset(request, response);
    response.writeHead(200, { 'content-type': 'text/html; charset=utf-8', 'cache-control': 'no-cache' });
    response.end(page);
  };
}
