// The generated landscape is the same at every start, and making it is a tenth of a cockpit's picture.
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build as bundle } from 'esbuild';

const LANDSCAPE_MODULE = /flight[\\/]src[\\/]landscape[\\/]landscape\.ts$/;

async function generate(path) {
  const { outputFiles } = await bundle({
    entryPoints: [path],
    bundle: true,
    format: 'esm',
    platform: 'node',
    write: false,
  });
  const module = await import(`data:text/javascript,${encodeURIComponent(outputFiles[0].text)}`);
  return module.generatedLandscape();
}

/** Writes each typed array to a file, and gives a module that reads them. */
async function standInFor(path, outdir) {
  mkdirSync(join(outdir, 'landscape'), { recursive: true });
  const json = JSON.stringify(await generate(path), (name, value) => {
    if (!ArrayBuffer.isView(value)) return value;
    writeFileSync(join(outdir, 'landscape', `${name}.bin`), value);
    return { arrayType: value.constructor.name };
  });
  return `import { readFileSync } from 'node:fs';
    import { once } from '@boresight/base';
    const bytesOf = (name) => new Uint8Array(readFileSync(new URL('landscape/' + name + '.bin', import.meta.url)));
    const revive = (name, value) => (value?.arrayType ? new globalThis[value.arrayType](bytesOf(name).buffer) : value);
    export const generatedLandscape = once(() => JSON.parse(${JSON.stringify(json)}, revive));`;
}

/** An esbuild plugin for Node, which generates the landscape now. Several bundles may use it at once. */
export function builtLandscape(outdir) {
  let standIn;
  return {
    name: 'built-landscape',
    setup(build) {
      build.onLoad({ filter: LANDSCAPE_MODULE }, async ({ path }) => {
        standIn ??= standInFor(path, outdir);
        return { contents: await standIn };
      });
    },
  };
}
