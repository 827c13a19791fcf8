// The fonts' outlines are a third of the code, and a picture needs one or two of their files.
import { copyFileSync, mkdirSync } from 'node:fs';
import { basename, join } from 'node:path';

/** An esbuild plugin for Node. It copies each file of outlines, and puts in its place a module that reads the copy. */
export const lateOutlines = (outdir) => ({
  name: 'late-outlines',
  setup(build) {
    const folder = join(outdir, 'outlines');
    build.onStart(() => void mkdirSync(folder, { recursive: true }));
    build.onResolve({ filter: /^\.\/outlines\/[\w-]+\.json$/ }, ({ path }) => ({ path, external: true }));
    build.onLoad({ filter: /outlines[\\/][\w-]+\.generated\.json$/ }, ({ path }) => {
      const name = basename(path).replace('.generated', '');
      copyFileSync(path, join(folder, name));
      return { contents: `export default require('./outlines/${name}');` };
    });
  },
});
