import { describe, expect, it } from 'vitest';
import { exampleText, openAddon } from '../../test/addon.ts';
import { filesOfTemplate, namingOf, TEMPLATES } from './index.ts';

const filesOf = (template, name = 'My Jet') =>
  filesOfTemplate(
    TEMPLATES.find((one) => one.name === template),
    name,
    exampleText,
  );

describe.each(TEMPLATES)('$name', ({ name, sample }) => {
  it('has no findings, and draws', () => {
    const addon = openAddon(filesOf(name));
    expect(addon.findings()).toEqual([]);
    expect(addon.items(sample).length).toBeGreaterThan(0);
    expect(addon.project.displays.flatMap((display) => display.unreachable())).toEqual([]);
  });

  it('includes nothing from outside its addon, whose prefix is the one that HEMTT expects', () => {
    const files = filesOf(name);
    expect(Object.values(files).join()).not.toMatch(/#include "(\\|\.\.)/);
    expect(files['addons/main/$PBOPREFIX$']).toBe('z\\my_jet\\addons\\main\n');
    expect(files['.hemtt/project.toml']).toContain('mainprefix = "z"\nprefix = "my_jet"');
  });
});

it.each([
  ['F-16C "Viper"', 'f_16c_viper', 'F-16C "Viper"'],
  ['Überflieger', 'uberflieger', 'Überflieger'],
  ['16', 'my_16', '16'],
  ['歼', 'my_mod', '歼'],
  ['$STR_x\n#include \\', 'str_x_include', 'STR_x #include'],
  ['', 'my_mod', 'my_mod'],
])('takes the name %j', (name, prefix, title) => {
  expect(namingOf(name)).toEqual({ prefix, title });
  const addon = openAddon(filesOf('blank', name));
  const vehicle = addon.project.workspace.config.child('CfgVehicles').child(`${prefix}_aircraft`);
  expect([vehicle.text('displayName'), addon.findings()]).toEqual([title, []]);
});

it('gives the screen three pages', () => {
  const [display] = openAddon(filesOf('screen')).project.displays;
  const tops = display.pages().filter(({ parent }) => !parent);
  expect(tops.map(({ name }) => name)).toEqual(['Navigation', 'Engine', 'Weapons']);
});

it('shows one numbered card of the test pattern for each value that its action counts through', () => {
  const files = filesOf('test-pattern');
  const { project } = openAddon(files);
  const count = Number(/\+ 1\) mod (\d+)/.exec(files['addons/main/config.cpp'])[1]);
  const titlesAt = (user0) =>
    project.displays.flatMap((display) => {
      const { items, itemCount } = display.draw({ set: { user0 }, timeSeconds: 0 });
      return items
        .slice(0, itemCount)
        .flatMap(({ element, text }) => (element.endsWith('/Title') ? Number.parseInt(text, 10) : []));
    });
  const values = Array.from({ length: count }, (_, value) => value);
  expect([...values, count].map(titlesAt)).toEqual([...values.map((value) => [value + 1]), []]);
});

it("draws on the test pattern's first card what the card expects", () => {
  const items = openAddon(filesOf('test-pattern')).items({ user0: 0 });
  const strokesOf = (path) => items.find(({ element }) => element === `Draw/UnevenHorizon/${path}`).strokes;
  const ends = ['Up10', 'Down10'].flatMap((rung) => strokesOf(`Rungs/${rung}`)[0].slice(1, 3));
  const isRound = (ring, [x, y]) =>
    ring.every(([u, v]) => Math.abs(Math.hypot(u - x, v - y) - 0.012) < 0.001);
  expect(ends.map((end) => strokesOf('Rings').some((ring) => isRound(ring, end)))).toEqual([
    true,
    true,
    true,
    true,
  ]);
});
