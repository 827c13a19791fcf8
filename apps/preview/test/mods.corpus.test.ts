import { decodePng } from '@boresight/renderer/node';
import { expect, it } from 'vitest';
import { testData } from '../../../testing/test-data.ts';
import { openPreview } from './open-preview.ts';

/** The share of the view's pixels that the picture changes, so that a backdrop alone counts for nothing. */
async function paintedShare(page) {
  const pixels = async (style) => {
    const { rgba } = decodePng(await page.locator('.stage').screenshot({ style }));
    return new Uint32Array(Uint8Array.from(rgba).buffer);
  };
  const [drawn, bare] = [await pixels(''), await pixels('.picture { visibility: hidden }')];
  return drawn.filter((pixel, at) => pixel !== bare[at]).length / drawn.length;
}

it.each([
  // Its title is empty until a script adds these rows.
  ['afl', /Overlays › afl_statusmonitor_RscEntryGroup$/],
  ['agm', /› AirplaneHUD \+ 1$/],
  ['ah-64d', /fza_ah64base › MPD_L$/],
  ['ah-64d-2024', /fza_ah64d_b2e › MPD_L$/],
  ['pilot-displays', /› APD_HMD$/],
  ['su-47', /Su_47_Berkut › HUD_statick \+ 1$/],
  ['uksf-air', /base › AirplaneHUD( \+ 1)?$/],
])('previews %s, from its main surface to its last', async (mod, main) => {
  const page = await openPreview(testData('corpus', mod));
  await page.locator('[role=tree][aria-busy=false]').waitFor();
  expect(await page.locator('.whereabouts').innerText()).toMatch(main);
  await expect.poll(() => paintedShare(page)).toBeGreaterThan(0.001);
  expect(await paintedShare(page)).toBeLessThan(0.5);

  const folded = page.locator('.vehicle[aria-expanded=false]');
  while ((await folded.count()) > 0) await folded.first().click();
  const last = page.locator('.surface-entry').last();
  await last.click();
  await expect
    .poll(() => page.locator('.whereabouts').innerText())
    .toContain(await last.getAttribute('aria-label'));
  await page.getByText('Finding pages…').waitFor({ state: 'detached' });
  expect(await page.locator('.breakage, .toast.is-error').allInnerTexts()).toEqual([]);
});

it('does not open the F-35’s first screen on its warning', async () => {
  const page = await openPreview(
    testData('corpus/uksf-air'),
    'surface=CfgVehicles/uksf_air_f35_base/MFD/MFD1',
  );
  await page.getByText('Nothing shows in this state').waitFor();
  await page.getByRole('treeitem', { name: 'AltWarn' }).click();
  await expect.poll(() => paintedShare(page)).toBeGreaterThan(0.001);
  expect(await page.getByText('Nothing shows in this state').count()).toBe(0);
});
