// Large libraries that few runs need, and whose callers cannot wait for an `import()`.
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { build as bundle } from 'esbuild';

/** Each with the package that depends on it. */
const LIBRARIES = { fontkitten: 'packages/graphics', re2js: 'packages/sqf' };

/**
 * An esbuild plugin for Node. It puts each library in a file of its own, and in its place a module that
 * reads that file when an export is first used. They are a fifth of the script that a start would compile.
 */
export function lateLibraries(root, outdir) {
  async function standInFor(name) {
    const outfile = join(outdir, `${name}.cjs`);
    await bundle({
      stdin: { contents: `export * from '${name}';`, resolveDir: join(root, LIBRARIES[name]) },
      outfile,
      bundle: true,
      platform: 'node',
      target: 'node20',
      minifyWhitespace: true,
      minifySyntax: true,
      lineLimit: 200,
      mainFields: ['module', 'main'],
      logLevel: 'warning',
    });
    const getters = Object.keys(createRequire(import.meta.url)(outfile)).map(
      (key) => `get ${key}() { return (library ??= require('./${name}.cjs')).${key}; }`,
    );
    return `let library; module.exports = { ${getters.join(', ')} };`;
  }

  /** Several bundles may use the plugin at once, and must not each write the file. */
  const standIns = new Map();
  const contentsFor = (name) => standIns.get(name) ?? standIns.set(name, standInFor(name)).get(name);

  return {
    name: 'late-libraries',
    setup(build) {
      const namespace = 'late';
      const filter = new RegExp(`^(${Object.keys(LIBRARIES).join('|')})$`);
      build.onResolve({ filter }, ({ path }) => ({ path, namespace }));
      build.onResolve({ filter: /\.cjs$/, namespace }, ({ path }) => ({ path, external: true }));
      build.onLoad({ filter, namespace }, async ({ path }) => ({ contents: await contentsFor(path) }));
    },
  };
}
