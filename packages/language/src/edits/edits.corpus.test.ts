import { expect, it } from 'vitest';
import { testData } from '../../../../testing/test-data.ts';
import { checkRandomEdits } from '../../test/edit-properties.ts';

const SEED = Number(process.env.BORESIGHT_SEED ?? 20261224);
const EDITS = 40;

it.each(['ah-64d/addons/fza_ah64_mpd', 'uksf-air', 'su-47', 'pilot-displays', 'afl', 'agm'])(
  'an edit to %s changes only what it says, and undoing it restores the bytes',
  (mod) => {
    const outcomes = checkRandomEdits(testData('corpus', mod), SEED, EDITS);
    console.info(mod, outcomes);
    expect(outcomes.here).toBeGreaterThan(EDITS / 4);
  },
  300_000,
);
