// The bundles hold other people's code and fonts, whose licences must go with them.
import { existsSync, readdirSync, readFileSync, realpathSync } from 'node:fs';
import { dirname, join } from 'node:path';

const read = (...path) => readFileSync(join(...path), 'utf8');

/** As Node looks for it. A package's `exports` may hide its manifest from `require.resolve`. */
function folderOf(name, from) {
  const candidate = join(from, 'node_modules', name);
  return existsSync(candidate) ? realpathSync(candidate) : folderOf(name, dirname(from));
}

/** The notices of the fonts, and of every package that the apps depend on. */
export function thirdPartyNotices(root) {
  const folders = new Set(readdirSync(join(root, 'apps')).map((app) => join(root, 'apps', app)));
  const notices = [];
  // A set's iterator also visits what is added meanwhile.
  for (const folder of folders) {
    const { name, version, license, dependencies = {} } = JSON.parse(read(folder, 'package.json'));
    for (const dependency of Object.keys(dependencies)) folders.add(folderOf(dependency, folder));
    if (name.startsWith('@boresight/') || name.startsWith('@types/')) continue;
    const files = readdirSync(folder).filter((file) => /^(licen[cs]e|notice)/i.test(file));
    notices.push(
      [`${name} ${version} (${license})`, ...files.map((file) => read(folder, file))].join('\n\n'),
    );
  }
  return [read(root, 'packages/graphics/src/fonts/OFL.txt'), ...notices.sort()].join(
    `\n\n${'='.repeat(80)}\n\n`,
  );
}
