import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { BUILT_IN_SCENARIOS } from '../scenario/built-in.ts';
import { parseScenario } from '../scenario/parse.ts';
import { STATE_KEYS } from './keys.ts';

const page = readFileSync(new URL('../../../../docs/state.md', import.meta.url), 'utf8');
const rowOf = (name: string) => page.split('\n').find((line) => line.startsWith(`| \`${name}\` |`));

test('the manual has every steering key, with its default', () => {
  for (const { key, summary, initial } of STATE_KEYS) {
    expect(rowOf(key)).toContain(summary);
    if (initial !== undefined) expect(rowOf(key)).toContain(`| ${initial} |`);
  }
});

test('the manual has every built-in scenario, with its length', () => {
  for (const { name, duration } of BUILT_IN_SCENARIOS) expect(rowOf(name)).toContain(`| ${duration} |`);
});

test('the manual’s example is a scenario', () => {
  expect(parseScenario(/```jsonc(.*?)```/s.exec(page)![1]!, 'example.json').duration).toBe(8);
});
