import { once } from 'node:events';
import type { Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { InputError } from '@boresight/base';

const LOOPBACK = '127.0.0.1';
/** The browser keeps layout and drafts by port, so the usual one is tried first. */
const USUAL_PORT = 4773;
const PORTS_TRIED = 20;
const ANY_PORT = 0;

/** Listens on loopback and gives the URL. Without a port, takes the first free one. */
export async function listen(server: Server, port: number | undefined): Promise<string> {
  const usual = Array.from({ length: PORTS_TRIED }, (_, step) => USUAL_PORT + step);
  for (const candidate of port === undefined ? [...usual, ANY_PORT] : [port]) {
    if (await listensOn(server, candidate))
      return `http://${LOOPBACK}:${(server.address() as AddressInfo).port}/`;
  }
  throw new InputError(`Port ${port} is in use, or reserved`, {
    help: 'Choose another, or leave --port out to get a free one.',
  });
}

async function listensOn(server: Server, port: number): Promise<boolean> {
  try {
    await once(server.listen(port, LOOPBACK), 'listening');
    return true;
  } catch (error) {
    if (['EADDRINUSE', 'EACCES'].includes((error as NodeJS.ErrnoException).code ?? '')) return false;
    throw error;
  }
}
