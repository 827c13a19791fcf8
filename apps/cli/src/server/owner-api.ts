import type { IncomingMessage } from 'node:http';
import { ROUTES } from '@boresight/workspace/server-protocol';
import { json, type Reply } from './api.ts';
import { folderNamed, listFolder } from './folders.ts';
import type { OwnerKey } from './owner-key.ts';

const STATUS_SEE_OTHER = 303;

/** The routes that reach beyond the project. Undefined for any other. */
export async function answerOwner(
  request: IncomingMessage,
  url: URL,
  key: OwnerKey,
  openFolder: (path: string) => void,
): Promise<Reply | undefined> {
  const path = url.searchParams.get('path') ?? '';
  switch (`${request.method} ${url.pathname}`) {
    case `GET ${ROUTES.enter}`:
      return { status: STATUS_SEE_OTHER, headers: { location: key.redeem(url.searchParams.get('ticket')) } };
    case `GET ${ROUTES.owner}`:
      key.require(request);
      return {};
    case `GET ${ROUTES.folders}`:
      key.require(request);
      return json(await listFolder(path));
    case `PUT ${ROUTES.session}`:
      key.require(request);
      openFolder(folderNamed(path));
      return {};
    default:
      return undefined;
  }
}
