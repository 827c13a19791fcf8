// The whole way from files to diagnostics and frames, on the examples with slips of every kind in them.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { frameToJson } from '@boresight/graphics';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { runsOf } from '../../../testing/random-runs.ts';
import { open } from '../test/checking.ts';
import { checkProject, findRule, findSlots } from './index.ts';

const FIXTURES = join(import.meta.dirname, '../../../fixtures');
const NUMBERS = ['0', '-1', '1e38', '-1e38', '1e-38', '1e999', '0/0', '"sqrt -1"', '99999', '""', '{}'];
const WORDS = [
  '',
  '{',
  '}',
  ';',
  ',',
  '"',
  '(',
  ')',
  '#',
  '\n',
  '__EVAL(',
  'class',
  'constructor',
  '__proto__',
  'Draw',
  'user999',
];

const slip = fc.record({
  file: fc.nat(),
  at: fc.nat(),
  change: fc.oneof(
    {
      weight: 3,
      arbitrary: fc.record({ target: fc.constant(/-?\b\d+(\.\d+)?\b/g), to: fc.constantFrom(...NUMBERS) }),
    },
    { weight: 1, arbitrary: fc.record({ target: fc.constant(/\w+|\S/g), to: fc.constantFrom(...WORDS) }) },
  ),
});

function filesOf(example: string): Record<string, string> {
  const names = [
    'shapes.hpp',
    ...readdirSync(join(FIXTURES, example))
      .filter((name) => name.includes('.'))
      .map((name) => `${example}/${name}`),
  ];
  return Object.fromEntries(names.map((name) => [name, readFileSync(join(FIXTURES, name), 'utf8')]));
}

const numbersIn = (value: unknown): unknown[] =>
  typeof value === 'object' && value !== null
    ? Object.values(value).flatMap(numbersIn)
    : typeof value === 'number'
      ? [value]
      : [];

test.each(['jet-hud', 'heli-helmet', 'cockpit-screen', 'screen-overlays'])(
  'slips in %s give known codes and finite frames',
  (example) => {
    const clean = { ...filesOf(example), 'boresight.toml': '[budget]\npoints = 100000' };
    const names = Object.keys(clean).filter((name) => /\.(cpp|hpp|html)$/.test(name));
    const numRuns = runsOf(25);
    let itemsDrawn = 0;
    fc.assert(
      fc.property(fc.array(slip, { minLength: 4, maxLength: 24 }), (slips) => {
        const files: Record<string, string> = { ...clean };
        for (const { file, at, change } of slips) {
          const name = names[file % names.length]!;
          const text = files[name]!;
          const matches = [...text.matchAll(change.target)];
          const match = matches[at % matches.length];
          if (match)
            files[name] = text.slice(0, match.index) + change.to + text.slice(match.index + match[0].length);
        }

        const project = open(files);
        expect(checkProject(project).filter(({ code }) => !findRule(code))).toEqual([]);
        expect(findSlots(project.displays).filter(({ index }) => !Number.isInteger(index))).toEqual([]);
        for (const display of project.displays) {
          const list = display.draw({ set: display.complete({}).set, timeSeconds: 1 });
          itemsDrawn += list.itemCount;
          expect(numbersIn(frameToJson([list])).filter((number) => !Number.isFinite(number))).toEqual([]);
        }
      }),
      { seed: 7, numRuns },
    );
    expect(itemsDrawn).toBeGreaterThan(4 * numRuns);
  },
);
