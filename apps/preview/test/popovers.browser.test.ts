import { expect, it } from 'vitest';
import { openPreview } from './open-preview.ts';

/** What of an open popover or dialog is off the window, or reaches out of its box. */
function cutOffIn(box) {
  const outer = box.getBoundingClientRect();
  const isWithin = (inner, { left, top, right, bottom }) =>
    inner.left >= left && inner.top >= top && inner.right <= right && inner.bottom <= bottom;
  const window = { left: 0, top: 0, right: innerWidth, bottom: innerHeight };
  const parts = [...box.querySelectorAll('*')].filter((part) => part.checkVisibility());
  return [
    ...(isWithin(outer, window) ? [] : ['its box']),
    ...(box.scrollWidth > box.clientWidth || box.scrollHeight > box.clientHeight ? ['its content'] : []),
    ...parts.filter((part) => !isWithin(part.getBoundingClientRect(), outer)).map((part) => part.outerHTML),
  ];
}

async function checkOpen(page, name) {
  const box = page.locator(':popover-open, dialog[open]');
  await box.waitFor();
  expect(await box.evaluate(cutOffIn), name).toEqual([]);
  await page.keyboard.press('Escape');
  await box.waitFor({ state: 'hidden' });
}

/** Gives their names. */
async function checkPopovers(page) {
  const names = [];
  for (const button of await page.locator('[popovertarget]:enabled').all()) {
    names.push(await button.getAttribute('aria-label'));
    await button.click();
    await checkOpen(page, names.at(-1));
  }
  return names;
}

it('shows every popover and dialog whole at 1366x768', async () => {
  const page = await openPreview();
  const button = (name) => page.getByRole('button', { name });
  await button(/Jet HUD/).click();
  await page.getByLabel('Find a source').waitFor();
  expect(await checkPopovers(page)).toEqual(['Open', 'Look', 'Export']);

  for (const [menu, item] of [
    ['Open', 'Pasted text…'],
    ['Export', 'Save as a scenario…'],
    ['Export', 'Save as a snapshot case…'],
  ]) {
    await button(menu).first().click();
    await button(item).click();
    await page.locator('dialog[open]').waitFor();
    await checkOpen(page, item);
  }
  await button('Mouse and keyboard').click();
  await checkOpen(page, 'the help');

  await button('Show or hide the right panel').click();
  expect(await checkPopovers(page)).toHaveLength(3);
  await page.getByRole('navigation', { name: 'Workspaces' }).getByRole('button').last().click();
  await page.locator('.stage [role=application]').waitFor({ state: 'detached' });
  expect(await checkPopovers(page)).toContain('Open');
});
