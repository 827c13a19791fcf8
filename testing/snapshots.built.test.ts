import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { CLASSES } from '../packages/parser/src/spec/index.ts';
import { boresight, REPOSITORY } from './command.ts';

// Without the cache every picture is drawn, so a change to the renderer cannot hide behind its version.
it.each(['fixtures', 'snapshots/minimal'])(
  '%s looks like its baselines',
  (project) => {
    const { status, stdout, stderr } = boresight(['test', project, '--no-cache']);
    expect(status, `${stdout}${stderr}`).toBe(0);
  },
  180_000,
);

it('has a minimal case for every bone and element', () => {
  const displays = readdirSync(join(REPOSITORY, 'snapshots/baselines/minimal'), { withFileTypes: true })
    .filter((entry) => entry.isDirectory() && entry.name !== 'frames')
    .map(({ name }) => name.toLowerCase());
  const kinds = CLASSES.filter(({ role }) => role === 'bone' || role === 'element');
  expect(displays.sort()).toEqual(kinds.map(({ role, name }) => `${role}.mfd.${name}`.toLowerCase()).sort());
});
