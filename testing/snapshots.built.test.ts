import { join } from 'node:path';
import { expect, it } from 'vitest';
import { CLASSES } from '../packages/parser/src/spec/index.ts';
import { openBaselines } from '../packages/snapshot/src/baselines/open-baselines.ts';
import { absolutePath } from '../packages/workspace/src/node/index.ts';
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
  const files = openBaselines(absolutePath(join(REPOSITORY, 'snapshots/baselines/minimal'))).files();
  const displays = [
    ...new Set(files.flatMap((file) => /^(.*)\//.exec(file)?.[1].replace('bone2', 'bone') ?? [])),
  ];
  const kinds = CLASSES.filter(({ role }) => role === 'bone' || role === 'element');
  expect(displays.sort()).toEqual(kinds.map(({ role, name }) => `${role}.mfd.${name}`.toLowerCase()).sort());
});
