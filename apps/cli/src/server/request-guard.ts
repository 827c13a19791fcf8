import type { IncomingMessage } from 'node:http';
import { PANEL_KEY_PARAMETER } from '@boresight/workspace/panel-protocol';

/** Any port will do, so that a forwarded one works. A name that a stranger's DNS leads here will not. */
const LOOPBACK_HOST = /^(localhost|127\.0\.0\.1|\[::1\])(:\d{1,5})?$/i;

export const isLoopbackHost = ({ headers }: IncomingMessage): boolean =>
  LOOPBACK_HOST.test(headers.host ?? '');

/** Whether another site open in the same browser cannot be the sender. */
export function isFromOwnPage({ method, headers }: IncomingMessage): boolean {
  if (headers.origin !== undefined) return headers.origin === `http://${headers.host}`;
  // Browsers leave the origin out only of plain reads, and say in another header where those come from.
  const isPlainRead = method === 'GET' && headers.upgrade === undefined;
  return isPlainRead && ['same-origin', 'none', undefined].includes(headers['sec-fetch-site']);
}

/** `panelKey` is the secret of the editor that started the server, which alone may put the page in a frame. */
export function securityHeaders(
  { headers, url = '' }: IncomingMessage,
  panelKey?: string,
): Record<string, string> {
  const isForPanel = Boolean(panelKey) && url === `/?${PANEL_KEY_PARAMETER}=${panelKey}`;
  const policy = [
    "default-src 'self'",
    `connect-src 'self' ws://${headers.host} blob: data:`,
    "img-src 'self' blob: data:",
    "font-src 'self' data:",
    "worker-src 'self' blob:",
    // CodeMirror writes its style sheets into the page.
    "style-src 'self' 'unsafe-inline'",
    "object-src 'none'",
    "base-uri 'none'",
    "form-action 'none'",
    ...(isForPanel ? [] : ["frame-ancestors 'none'"]),
  ];
  return {
    'content-security-policy': policy.join('; '),
    'cross-origin-resource-policy': isForPanel ? 'cross-origin' : 'same-origin',
    // An isolated page gets a clock fine enough for the profiler.
    'cross-origin-opener-policy': 'same-origin',
    'cross-origin-embedder-policy': 'require-corp',
    'referrer-policy': 'same-origin',
    'x-content-type-options': 'nosniff',
  };
}
