import type { Opened } from './project.ts';

const TEXTS = import.meta.glob<string>('../../../../fixtures/**/*', {
  query: '?raw',
  import: 'default',
  eager: true,
});

const files = new Map(
  Object.entries(TEXTS).map(([path, text]) => [
    path.replace(/^.*?\/fixtures\//, '/examples/'),
    new Blob([text]),
  ]),
);

/** For the static page, which has no server to read them from. */
export const examples: Opened = {
  name: 'Examples',
  isExamples: true,
  source: { kind: 'files', path: '/examples', files },
};
