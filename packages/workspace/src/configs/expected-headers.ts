import type { IncludeHost, SourceFile } from '@boresight/config';
import { headersExpectedBy } from '../stand-ins/stand-ins.ts';

const FRAGMENT = '<fragment>';

/** Wraps a lone fragment in a config that first includes the common headers whose macros it uses. */
export function withExpectedHeaders(
  fragment: SourceFile,
  host: IncludeHost,
): { source: SourceFile; host: IncludeHost } {
  const headers = headersExpectedBy(fragment.text);
  if (headers.length === 0) return { source: fragment, host };
  const text = [...headers, FRAGMENT].map((path) => `#include "${path}"\n`).join('');
  const source = { file: `${FRAGMENT}${fragment.file}`, gamePath: fragment.gamePath, text };

  function resolveInclude(from: SourceFile, path: string): SourceFile | undefined {
    if (from.file !== source.file) return host.resolveInclude(from, path);
    if (path === FRAGMENT) return fragment;
    return host.resolveInclude(fragment, path) ?? host.onMissingInclude?.(fragment, path);
  }

  return { source, host: { ...host, resolveInclude } };
}
