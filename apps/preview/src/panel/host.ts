import { PANEL_KEY_PARAMETER, type PanelMessage } from '@boresight/workspace/panel-protocol';
import { SERVER_MARK } from '@boresight/workspace/server-protocol';

/** Whether an editor shows this page in a panel. The server lets nothing else put it in a frame. */
export const isInPanel =
  typeof window !== 'undefined' &&
  parent !== window &&
  new URLSearchParams(location.search).has(PANEL_KEY_PARAMETER) &&
  document.querySelector(`meta[name="${SERVER_MARK}"]`) !== null;

/** A panel's origin is made up by the editor, so it cannot be named. */
export const tellEditor = (message: PanelMessage): void => parent.postMessage(message, '*');
