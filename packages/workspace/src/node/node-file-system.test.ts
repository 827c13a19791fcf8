import { once } from 'node:events';
import { symlinkSync } from 'node:fs';
import { createRequire } from 'node:module';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { expect, it, onTestFinished } from 'vitest';
import { folderOf } from '../../../../testing/command.ts';
import { nodeFileSystem } from './node-file-system.ts';

it.skipIf(process.platform === 'win32')(
  'leaves Node able to import a linked package after it meets a socket',
  async () => {
    const folder = folderOf({ 'real/a.cjs': '', 'first.cjs': '' });
    symlinkSync(join(folder, 'real'), join(folder, 'link'));
    const server = createServer().listen(join(folder, 's'));
    onTestFinished(() => void server.close());
    await once(server, 'listening');
    const { resolve } = createRequire(join(folder, 'main.cjs'));
    resolve('./first.cjs');
    expect(nodeFileSystem.status(join(folder, 's'))).toBeUndefined();
    expect(resolve('./link/a.cjs')).toMatch(/real.a\.cjs$/);
  },
);
