import { randomBytes, timingSafeEqual } from 'node:crypto';
import type { IncomingMessage } from 'node:http';
import { KEY_HEADER, KEY_PARAMETER, ROUTES } from '@boresight/workspace/server-protocol';
import { Refusal } from './refusal.ts';

const newSecret = (): string => randomBytes(16).toString('hex');

function isSame(given: unknown, secret: string): boolean {
  const bytes = Buffer.from(String(given));
  return bytes.length === secret.length && timingSafeEqual(bytes, Buffer.from(secret));
}

/**
 * Tells the person who started the preview from others who reach its port: another user of the machine,
 * or someone at the end of a tunnel. Only that person may look through the disk and open another folder.
 */
export class OwnerKey {
  private readonly key = newSecret();
  private readonly ticket = newSecret();
  private isTicketUsed = false;

  /** A link to the page with the key in it, for the terminal. */
  readonly link = `/?${KEY_PARAMETER}=${this.key}`;
  /** For a browser's command line, which other users can read. It leads to `link`, but only once. */
  readonly ticketLink = `${ROUTES.enter}?ticket=${this.ticket}`;

  /** Where a visit with this ticket is sent. */
  redeem(ticket: string | null): string {
    if (this.isTicketUsed || !isSame(ticket, this.ticket)) return '/';
    this.isTicketUsed = true;
    return this.link;
  }

  require({ headers }: IncomingMessage): void {
    if (!isSame(headers[KEY_HEADER], this.key))
      throw new Refusal(403, 'To choose a folder, open the link that Boresight printed when it started.');
  }
}
