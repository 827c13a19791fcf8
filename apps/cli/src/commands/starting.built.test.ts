import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { TEMPLATES } from '@boresight/language/templates';
import { ROUTES } from '@boresight/workspace/server-protocol';
import { expect, it, onTestFinished } from 'vitest';
import { folderOf, serve } from '../../../../testing/command.ts';
import { runMain } from '../../../../testing/run-main.ts';

const ICON = '<svg viewBox="0 0 10 10">\n<rect id="Dot" width="10" height="5"/><text>a</text></svg>';

it('starts an addon that passes the strict check, beside a README that was there', async () => {
  const folder = folderOf({ 'My Squad/README.md': 'mine' });
  expect((await runMain(['new', 'My Squad', '--template', 'monitor'], folder)).stdout).toContain(
    'Kept My Squad/README.md',
  );
  expect(readFileSync(join(folder, 'My Squad/README.md'), 'utf8')).toBe('mine');
  expect((await runMain(['check', 'My Squad', '--strict', '--no-game'], folder)).status).toBe(0);
});

it('offers every template in its help', async () => {
  const help = (await runMain(['new', '--help'])).stdout;
  expect(TEMPLATES.filter(({ name }) => !help.includes(name))).toEqual([]);
});

it.each([
  ['into a mod', ['.'], /already holds Config.cpp/],
  ['over a file', ['Config.cpp'], /is a file/],
  ['from a mistyped template', ['a', '--template', 'helmit'], /Did you mean "helmet"/],
])('writes nothing %s', async (_, words, reason) => {
  const folder = folderOf({ 'Config.cpp': '' });
  expect(await runMain(['new', ...words], folder)).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(reason),
  });
  expect(readdirSync(folder)).toEqual(['Config.cpp']);
});

it('has the server write a template once, for its own page, and never among the examples', async () => {
  const folder = folderOf();
  const [own, examples] = await Promise.all([serve([folder, '--no-game']), serve(['--no-game'])]);
  onTestFinished(own.stop);
  onTestFinished(examples.stop);
  const ask = async ({ url }, origin = new URL(url).origin) =>
    (await fetch(new URL(`${ROUTES.template}?name=blank`, url), { method: 'POST', headers: { origin } }))
      .status;
  expect([await ask(own, 'http://other.test'), readdirSync(folder)]).toEqual([403, []]);
  expect([await ask(examples), await ask(own), await ask(own)]).toEqual([403, 200, 412]);
  expect(existsSync(join(folder, '.hemtt/project.toml'))).toBe(true);
});

it('imports an SVG as a file to include, on a bone', async () => {
  const folder = folderOf({
    'icon.svg': ICON,
    'hud.hpp':
      'class Bones { class Nose { type = fixed; pos[] = {0.5, 0.5}; }; };\nclass Draw {\n#include "icon.hpp"\n};',
  });
  const { stdout, stderr } = await runMain(
    'import icon.svg -o icon.hpp --box -0.1,-0.1,0.2,0.2 --bone Nose'.split(' '),
    folder,
  );
  expect(stdout).toBe('Wrote icon.hpp: class icon, with 4 points.\n');
  expect(stderr).toContain('icon.svg:2:39: warning: Text is skipped.');
  const [item] = JSON.parse((await runMain('render hud.hpp -o - --no-game'.split(' '), folder)).stdout)
    .displays[0].items;
  expect([item.element, item.faces[0].toSorted().join(' ')]).toEqual([
    'Draw/icon/Dot',
    '0.4,0.4 0.4,0.5 0.6,0.4 0.6,0.5',
  ]);
});

it.each([
  ['cut.svg -o a.hpp', /cut.svg:2:\d+: error: This is no well-formed SVG/],
  ['icon.svg -o icon.svg', /would replace the drawing/],
  ['icon.svg -o a.hpp --box 0,0,1', /a left, a top, a width and a height/],
])('refuses import %s', async (words, reason) => {
  const folder = folderOf({ 'icon.svg': ICON, 'cut.svg': ICON.slice(0, 40) });
  expect(await runMain(['import', ...words.split(' ')], folder)).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(reason),
  });
  expect([existsSync(join(folder, 'a.hpp')), readFileSync(join(folder, 'icon.svg'), 'utf8')]).toEqual([
    false,
    ICON,
  ]);
});
