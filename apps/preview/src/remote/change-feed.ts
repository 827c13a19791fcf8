import { type DiskChange, ROUTES } from '@boresight/workspace/server-protocol';
import { fromPage } from './route-url.ts';

const RETRY_MS = 1000;

export interface FeedListener {
  onChange(change: DiskChange): void;
  onLost(): void;
  onBack(): void;
}

/** Follows the server's changes for as long as the page lives. Settles once the first attempt is over. */
export function followChanges(listener: FeedListener): Promise<void> {
  let isLost = false;
  return new Promise((resolve) => {
    function connect(): void {
      const socket = new WebSocket(fromPage(ROUTES.changes, location.href).replace(/^http/, 'ws'));
      socket.onmessage = (event: MessageEvent<string>) => listener.onChange(JSON.parse(event.data));
      socket.onopen = () => {
        if (isLost) listener.onBack();
        isLost = false;
        resolve();
      };
      socket.onclose = () => {
        if (!isLost) listener.onLost();
        isLost = true;
        setTimeout(connect, RETRY_MS);
        resolve();
      };
    }
    connect();
  });
}
