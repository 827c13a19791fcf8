import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { REPOSITORY } from './command.ts';

export const textOf = (file: string): string => readFileSync(join(REPOSITORY, file), 'utf8');

/** Such as `packages/base` and `apps/cli`. */
export const PACKAGE_FOLDERS: readonly string[] = ['apps', 'packages']
  .flatMap((top) => readdirSync(join(REPOSITORY, top)).map((name) => `${top}/${name}`))
  .filter((folder) => existsSync(join(REPOSITORY, folder, 'package.json')));

/** The product's TypeScript, without its tests. Paths start at the repository, and have forward slashes. */
export const SOURCE_FILES: readonly string[] = PACKAGE_FOLDERS.flatMap((folder) =>
  readdirSync(join(REPOSITORY, folder, 'src'), { recursive: true, encoding: 'utf8' })
    .filter((file) => /(?<!\.test)\.tsx?$/.test(file))
    .map((file) => `${folder}/src/${file.replaceAll('\\', '/')}`),
);
