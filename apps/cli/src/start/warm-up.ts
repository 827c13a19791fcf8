// Run by the build, beside the command. It does the usual work once, and prints the bytecode that this took.
// The argument is a folder for the pictures.
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { loadCommand } from './load-command.ts';

const example = (name: string): string => fileURLToPath(new URL(`fixtures/${name}`, import.meta.url));
const picture = ['-o', join(process.argv[2]!, 'picture.png')];

const { script, main } = loadCommand(import.meta.url);
const write = process.stdout.write.bind(process.stdout);
process.stdout.write = () => true;
for (const args of [
  ['list', example('')],
  ['check', example('')],
  ['render', example('jet-hud'), '--view', 'cockpit', '--size', '64', ...picture],
  ['render', example('cockpit-screen'), '--scripts', ...picture],
]) {
  await main([...args, '--no-game', '--no-cache']);
}
write(script.createCachedData());
