import { fromBase64 } from '@boresight/base';
import type { Opened } from './project.ts';

const TEXTS = import.meta.glob<string>(['../../../../fixtures/**/*', '!**/*.p3d'], {
  query: '?raw',
  import: 'default',
  eager: true,
});

/** As data URLs. */
const MODELS = import.meta.glob<string>('../../../../fixtures/**/*.p3d', {
  query: '?inline',
  import: 'default',
  eager: true,
});

const bytesOf = (url: string): Uint8Array<ArrayBuffer> => fromBase64(url.slice(url.indexOf(',') + 1));

const files = new Map(
  Object.entries({ ...TEXTS, ...MODELS }).map(([path, text]) => [
    path.replace(/^.*?\/fixtures\//, '/examples/'),
    new Blob([path in MODELS ? bytesOf(text) : text]),
  ]),
);

export const exampleText = (path: string): string => TEXTS[`../../../../fixtures/${path}`]!;

/** For the static page, which has no server to read them from. */
export const examples: Opened = {
  name: 'Examples',
  isExamples: true,
  source: { kind: 'files', path: '/examples', files },
};
