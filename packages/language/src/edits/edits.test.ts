import { join } from 'node:path';
import { expect, it } from 'vitest';
import { checkRandomEdits } from '../../test/edit-properties.ts';

const FIXTURES = join(import.meta.dirname, '../../../../fixtures');

it.each(['cockpit-screen', 'screen-overlays'])(
  'an edit to %s changes only what it says, and undoing it restores the bytes',
  (example) => expect(checkRandomEdits(join(FIXTURES, example), 7, 25).here).toBeGreaterThan(5),
);
