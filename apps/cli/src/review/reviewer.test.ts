import { existsSync } from 'node:fs';
import { REVIEW_ROUTES } from '@boresight/workspace/review-protocol';
import { expect, it, onTestFinished } from 'vitest';
import { modOf } from '../../../../packages/snapshot/test/mod.ts';
import { Reviewer } from './reviewer.ts';

function reviewerOf({ root }, session = {}) {
  const reviewer = new Reviewer({
    path: root,
    root,
    options: {},
    usesCache: false,
    isExamples: false,
    ...session,
  });
  onTestFinished(() => reviewer.close());
  return (method, url) => reviewer.answer({ method }, new URL(url, 'http://localhost'));
}

it.each(['isRestricted', 'isExamples'])('refuses to compare when the session %s', async (flag) => {
  const ask = reviewerOf(modOf(), { [flag]: true });
  await expect(ask('POST', REVIEW_ROUTES.compare)).rejects.toMatchObject({ status: 403 });
});

it('gives only the pictures of its review, and accepts only a cause of it', async () => {
  const mod = modOf();
  const ask = reviewerOf(mod);
  const { causes } = JSON.parse((await ask('POST', REVIEW_ROUTES.compare)).body);
  const pictureOf = (hash) => ask('GET', `${REVIEW_ROUTES.picture}?hash=${hash}`);
  const { after } = causes[0].cases[0].pictures;
  expect((await pictureOf(after)).body.toString('latin1', 1, 4)).toBe('PNG');
  await expect(pictureOf(`../pictures/${after}`)).rejects.toMatchObject({ status: 404 });
  await expect(ask('POST', `${REVIEW_ROUTES.compare}?accept=none`)).rejects.toThrow('There is no cause');
  expect(existsSync(mod.path('snapshots'))).toBe(false);
});
