import { ConfigReader, mergeConfigs } from '@boresight/config';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { runsOf } from '../../../../testing/random-runs.ts';
import { TEXT } from '../../test/parsing.ts';
import { parseDisplay } from '../index.ts';

const PAGE = `
  class Plain { class L { type = line; points[] = {{Nose,{SHIFT,0},1}}; }; class T { ${TEXT} source = static; align = up; }; };
  class Paged { condition = "user0 > SHIFT"; };
  class Translated { class T { ${TEXT} source = static; text = "$STR_a"; }; };
  class Outer { class Heir: Template {}; };`;

/** Everything round the page that can change what the page means. The first of each is the plain case. */
const CHOICES = {
  enums: ['enum { SHIFT = 1 };', 'enum { SHIFT = 2 };', ''],
  font: ['A', 'B'],
  bones: [
    '{ class Nose { type = fixed; }; }',
    '{ class Nosy { type = fixed; }; }',
    ': Unknown { class Nosy { type = fixed; }; }',
  ],
  width: [1, 2],
  template: ['alpha = 1;', 'type = line;'],
  holder: ['One', 'Two'],
  translation: ['ALT', 'HÖHE'],
  isPatched: [false, true],
  page: [PAGE, `\n${PAGE}`, PAGE.replace('user0', 'user1')],
};
const PLAIN = Object.fromEntries(Object.entries(CHOICES).map(([key, [first]]) => [key, first]));

function load(reader, { enums, font, bones, width, template, holder, translation, isPatched, page }) {
  const sourceOf = (file, text) => ({ file, gamePath: file, text });
  const text = `${enums} class Unknown; class Template { ${template} };
    class HUD { font = ${font}; class Bones ${bones}; class Draw { width = ${width}; class ${holder} {
      #include "page.hpp"
    }; }; };`;
  const patch = `class HUD { class Draw { class ${holder} { class Plain { alpha = 0; }; }; }; };`;
  const units = [sourceOf('config.cpp', text), ...(isPatched ? [sourceOf('patch.cpp', patch)] : [])].map(
    (source) => reader.read(source, { resolveInclude: () => sourceOf('page.hpp', page) }),
  );
  const { scene, faults } = parseDisplay(mergeConfigs(units, { translate: () => translation }).child('HUD'));
  return { scene, faults };
}

it('takes the elements of an unchanged file as they were', () => {
  const reader = new ConfigReader();
  const firstOf = (choice) => load(reader, choice).scene.draw.children[0].children[0];
  expect(firstOf({ ...PLAIN, template: 'alpha = 0;' })).toBe(firstOf(PLAIN));
});

it('takes the sound elements of a changed file as they were, wherever it is included', () => {
  const reader = new ConfigReader();
  const lineOf = (choice) => load(reader, choice).scene.draw.children[0].children[0].children[0];
  const line = lineOf(PLAIN);
  expect(lineOf({ ...PLAIN, holder: 'Two' })).not.toBe(line);
  expect(lineOf({ ...PLAIN, page: `\n${PAGE}` })).toBe(line);
});

it('gives what a cold read gives, after any edits', () => {
  const edit = fc.constantFrom(
    ...Object.entries(CHOICES).flatMap(([key, values]) => values.map((value) => ({ [key]: value }))),
  );
  fc.assert(
    fc.property(fc.array(edit, { minLength: 10 }), (edits) => {
      const reader = new ConfigReader();
      const states = edits.map((_, count) => Object.assign({}, PLAIN, ...edits.slice(0, count)));
      expect(states.map((state) => load(reader, state))).toEqual(
        states.map((state) => load(new ConfigReader(), state)),
      );
    }),
    { seed: 1, numRuns: runsOf(40) },
  );
});
