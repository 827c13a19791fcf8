import { readFileSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { extname, join } from 'node:path';
import { writePbo } from '@boresight/formats/testing';
import { decodePng } from '@boresight/renderer/node';
import { describe, expect, it, onTestFinished } from 'vitest';
import { DIST, folderOf } from '../../../testing/command.ts';
import { runMain } from '../../../testing/run-main.ts';
import { openPreview, openUrl } from './open-preview.ts';
import { clickAt, colorAt, pagePoint } from './stage.ts';

const [GREEN, RED, BLUE, BLACK] = ['00ff00', 'ff0000', '0000ff', '000000'];

const square = (name, x, y, bone = '') =>
  `class ${name} { type = polygon; points[] = {{${[
    [x, y],
    [x + 0.125, y],
    [x + 0.125, y + 0.125],
    [x, y + 0.125],
  ].map(([right, down]) => `{${bone}{${right},${down}},1}`)}}}; };`;

const DRAW = [
  'color[] = {0,1,0,1};',
  square('Block', 0.125, 0.125),
  square('Marker', 0, 0.5, 'Speed,'),
  `class Warning { condition = "user3 > 4"; color[] = {1,0,0,1}; ${square('Lamp', 0.75, 0.125)} };`,
  '// Größe',
  '',
].join('\r\n');

const CONFIG = `class CfgVehicles { class Plane { class MFD { class Panel {
  class Bones {
    class Speed { type = linear; source = speed; min = 0; max = 200; maxPos[] = {0,0}; minPos[] = {0.8,0}; };
  };
  class Draw {
    #include "draw.hpp"
  };
}; }; }; };`;

async function openPanel(link = '') {
  const folder = folderOf({ 'config.cpp': CONFIG, 'draw.hpp': Buffer.from(DRAW, 'latin1') });
  const page = await openPreview(folder, link);
  await sees(page, 0.19, 0.19, GREEN);
  const file = join(folder, 'draw.hpp');
  const save = (text) => writeFileSync(file, text, 'latin1');
  return { page, folder, save, onDisk: () => readFileSync(file, 'latin1') };
}

const sees = (page, x, y, color) => expect.poll(() => colorAt(page, x, y)).toBe(color);
const button = (page, name) => page.getByRole('button', { name });
const inspector = (page) => page.getByRole('region', { name: 'Inspector' });

async function typeOverLine(page, line, text) {
  await page
    .locator('.cm-line')
    .nth(line - 1)
    .click();
  await page.keyboard.press('End');
  await page.keyboard.press('Shift+Home');
  await page.keyboard.insertText(text);
}

describe('a served project', () => {
  it('offers controls for what it reads, keeps them in the URL, and names, hides and reveals elements', async () => {
    const { page } = await openPanel();
    await sees(page, 0.46, 0.56, GREEN);
    await page.getByLabel('speed', { exact: true }).fill('200');
    await sees(page, 0.86, 0.56, GREEN);
    expect(await colorAt(page, 0.46, 0.56)).toBe(BLACK);
    expect(await page.getByLabel('altitudeAGL', { exact: true }).count()).toBe(0);

    await expect.poll(() => page.url()).toContain('set=speed=200');
    await page.reload();
    await sees(page, 0.86, 0.56, GREEN);

    await clickAt(page, 0.86, 0.56);
    await expect.poll(() => inspector(page).innerText()).toMatch(/Marker.*draw\.hpp:3.*Speed/s);
    await page.keyboard.press('h');
    await sees(page, 0.88, 0.58, BLACK);

    await page.getByRole('tab', { name: 'Elements' }).click();
    await page.getByRole('searchbox', { name: 'Find an element' }).fill('lamp');
    await button(page, /^Lamp/).click();
    await expect.poll(() => inspector(page).innerText()).toMatch(/Not drawn because of Warning.*user3/s);
    await button(page, 'Reveal it').click();
    await sees(page, 0.83, 0.21, RED);
  });

  it('follows saves, keeps the last good picture through a broken one, and keeps the view', async () => {
    const { page, save } = await openPanel('set=speed=200&view=0.8,0.5,0.5');
    await clickAt(page, 0.19, 0.19);
    save(DRAW.replace('{0,1,0,1}', '{0,0,1,1}'));
    await sees(page, 0.86, 0.56, BLUE);

    save(DRAW.replace('class Marker {', 'class <b>Marker {'));
    await expect.poll(() => page.locator('.breakage').innerText()).toMatch(/draw\.hpp:3.*class <b>Marker/s);
    expect(await colorAt(page, 0.86, 0.56)).toBe(BLUE);

    save(DRAW);
    await sees(page, 0.86, 0.56, GREEN);
    expect(await page.locator('.breakage').count()).toBe(0);
    expect(await inspector(page).innerText()).toContain('Block');
    expect(await page.locator('.zoom').innerText()).toBe('80%');
  });

  it('redraws while typing, and saves in the file’s own encoding and line ends, but never over a change', async () => {
    const { page, save, onDisk } = await openPanel();
    await clickAt(page, 0.19, 0.19, 2);
    await expect.poll(() => page.locator('.cm-activeLine').innerText()).toContain('class Block');
    await typeOverLine(page, 1, 'color[] = {0,0,1,1}; // é');
    await sees(page, 0.46, 0.56, BLUE);
    expect(onDisk()).toBe(DRAW);

    await page.keyboard.press('ControlOrMeta+s');
    await expect.poll(onDisk).toBe(DRAW.replace('{0,1,0,1};', '{0,0,1,1}; // é'));
    await button(page, 'Save 1 file').waitFor({ state: 'detached' });

    await typeOverLine(page, 1, 'color[] = {1,1,0,1};');
    const theirs = DRAW.replace('{0,1,0,1}', '{1,0,0,1}');
    save(theirs);
    await page.keyboard.press('ControlOrMeta+s');
    await button(page, 'Take the disk’s').waitFor();
    expect(onDisk()).toBe(theirs);

    await button(page, 'Take the disk’s').click();
    await sees(page, 0.46, 0.56, RED);
  });

  it('rewrites only the numbers of an element that is nudged or dragged', async () => {
    const { page, onDisk } = await openPanel();
    await clickAt(page, 0.19, 0.19);
    await page.locator('.mark-selection').waitFor();
    await page.keyboard.press('Shift+ArrowRight');
    await button(page, 'Save 1 file').click();
    await expect
      .poll(onDisk)
      .toBe(DRAW.replace(square('Block', 0.125, 0.125), square('Block', 0.135, 0.125)));

    await page.mouse.move(...(await pagePoint(page, 0.19, 0.19)));
    await page.mouse.down();
    await page.mouse.move(...(await pagePoint(page, 0.19, 0.79)), { steps: 4 });
    await page.mouse.up();
    await sees(page, 0.23, 0.82, GREEN);
    expect(await colorAt(page, 0.19, 0.19)).toBe(BLACK);
  });

  it('exports the picture that the command renders, and saves its state as a case', async () => {
    const { page, folder } = await openPanel('set=user3=5');
    const download = page.waitForEvent('download');
    await button(page, 'Export').click();
    await button(page, 'PNG').click();
    const exported = decodePng(readFileSync(await (await download).path()));
    await runMain(['render', '.', '--set', 'user3=5', '-o', 'panel.png'], folder);
    const rendered = decodePng(readFileSync(join(folder, 'panel.png')));
    expect(exported.rgba.length).toBe(rendered.rgba.length);
    expect(rendered.rgba.filter((byte, at) => Math.abs(byte - exported.rgba[at]) > 64)).toHaveLength(0);

    await button(page, 'Export').click();
    await button(page, 'Save as a snapshot case…').click();
    await page.getByLabel('Name').fill('Warning lit');
    await page.keyboard.press('Enter');
    await page.getByText(/^Added to boresight.toml/).waitFor();
    expect(readFileSync(join(folder, 'boresight.toml'), 'utf8')).toMatch(/"Warning lit".*user3 = 5/s);
  });
});

describe('the examples', () => {
  async function choose(page, name) {
    await button(page, name).click();
    await page.getByLabel('Find a source').waitFor();
  }

  async function chooseAnother(page, name) {
    await page.getByRole('button', { name: 'Open', exact: true }).click();
    await button(page, 'The examples').click();
    await choose(page, name);
  }

  it('play a scenario, fly, and capture a frame', async () => {
    const page = await openPreview();
    await choose(page, /Jet HUD/);
    const angle = async (key) => Number(await page.getByLabel(key, { exact: true }).inputValue());
    await page.getByLabel('Scenario').selectOption('loop');
    await expect.poll(() => angle('pitch')).toBeGreaterThan(1);
    await page.getByLabel('Scenario').selectOption('');

    await button(page, 'Fly').click();
    await page.getByText('or a gamepad').waitFor();
    await page.keyboard.down('d');
    await expect.poll(() => angle('roll')).toBeGreaterThan(5);
    await page.keyboard.up('d');
    await page.keyboard.press('Escape');

    await page.getByRole('tab', { name: 'Profiler' }).click();
    await button(page, 'Capture this frame').click();
    await expect.poll(() => page.locator('.scopes').innerText()).toMatch(/total.*sources.*bones.*draw/s);
  });

  it('turn the head in a helmet, and answer Tab and the mouse in a dialog, which closes on idc 2', async () => {
    const page = await openPreview();
    await choose(page, /Helicopter Helmet/);
    await page.mouse.move(...(await pagePoint(page, 0.7, 0.3)));
    await page.mouse.down();
    await page.mouse.move(...(await pagePoint(page, 0.4, 0.3)), { steps: 3 });
    await expect.poll(() => page.url()).toMatch(/headYaw=[1-9]/);
    await page.mouse.up();

    await chooseAnother(page, /Kneeboard/);
    await clickAt(page, 0.1, 0.1);
    await page.keyboard.press('Tab');
    await page.keyboard.press('Enter');
    await page.getByText('Release would run [] call example_fnc_release').waitFor();

    await clickAt(page, 0.29, 0.765);
    await button(page, 'Open it again').click();
    await expect.poll(() => page.getByText('The dialog is closed').count()).toBe(0);
  });
});

describe('the static page', () => {
  const TYPES = {
    '.html': 'text/html',
    '.js': 'text/javascript',
    '.css': 'text/css',
    '.svg': 'image/svg+xml',
  };

  /** In a folder of a host that knows nothing but files. */
  async function openStaticPage() {
    const host = createServer(({ url }, response) => {
      try {
        const content = readFileSync(join(DIST, url));
        response.writeHead(200, { 'content-type': TYPES[extname(url)] ?? 'font/woff2' }).end(content);
      } catch {
        response.writeHead(404).end();
      }
    });
    await new Promise((listening) => host.listen(0, '127.0.0.1', listening));
    onTestFinished(() => void host.close());
    const page = await openUrl(`http://127.0.0.1:${host.address().port}/app/index.html`);
    await button(page, /Jet HUD/).waitFor();
    return page;
  }

  it('draws a pasted config, and a dropped .pbo', async () => {
    const page = await openStaticPage();
    await button(page, 'Paste a config').click();
    await page
      .getByLabel('Config text')
      .fill(`class Bones {}; class Draw { ${DRAW.replace('{0,1,0,1}', '{0,0,1,1}')} };`);
    await button(page, 'Draw it').click();
    await sees(page, 0.19, 0.19, BLUE);

    const archive = writePbo({ 'config.cpp': CONFIG, 'draw.hpp': DRAW }, { prefix: 'panel' });
    const dataTransfer = await page.evaluateHandle((bytes) => {
      const dropped = new DataTransfer();
      dropped.items.add(new File([new Uint8Array(bytes)], 'panel.pbo'));
      return dropped;
    }, Array.from(archive));
    await page.dispatchEvent('body', 'drop', { dataTransfer });
    await sees(page, 0.19, 0.19, GREEN);
  });
});
