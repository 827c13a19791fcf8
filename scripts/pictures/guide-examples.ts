// The guide is the source of its own pictures: each is drawn from the config under it.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { REPOSITORY } from '../release-files.ts';

export interface GuideExample {
  /** The picture's path in docs/images, without its extension. */
  readonly name: string;
  readonly config: string;
  /** One for each cell of the picture, as `pitch=5 roll=30`. The picture's title lists them, parted by `|`. */
  readonly states: readonly string[];
}

const PICTURE_AND_CONFIG = /\]\(images\/(\S+)\.webp(?: "(.*)")?\)\s+```cpp\n([^`]+)```/g;

export function guideExamples(): GuideExample[] {
  const page = readFileSync(join(REPOSITORY, 'docs/guide.md'), 'utf8');
  return [...page.matchAll(PICTURE_AND_CONFIG)].map(([, name, states = '', config]) => ({
    name: name!,
    config: config!,
    states: states.split(' | '),
  }));
}

export const pairsOf = (state: string): Record<string, string> =>
  Object.fromEntries(state.match(/\S+/g)?.map((pair) => pair.split('=')) ?? []);
