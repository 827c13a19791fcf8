import { gunzipSync, gzipSync } from 'node:zlib';
import { joinPath } from '@boresight/workspace';
import { absolutePath, nodeFileSystem } from '@boresight/workspace/node';
import { createTar } from 'nanotar';
import manifest from '../../../package.json' with { type: 'json' };
import { bundled } from './bundled.ts';
import { BYTECODE_FILE } from './start/load-command.ts';

/** CI has no use for what runs only in a browser, which is most of the size. Bytecode differs from machine to machine. */
const LEFT_OUT = ['app', 'pixi', BYTECODE_FILE];

interface PackedFile {
  readonly name: string;
  readonly data: Uint8Array | string;
}

function filesIn(folder: string, packedAs: string, leftOut: readonly string[] = []): PackedFile[] {
  return (nodeFileSystem.list(folder) ?? [])
    .filter(({ name }) => !leftOut.includes(name))
    .flatMap(({ name, isDirectory }) => {
      const [path, packed] = [joinPath(folder, name), `${packedAs}/${name}`];
      return isDirectory ? filesIn(path, packed) : [{ name: packed, data: nodeFileSystem.read(path)! }];
    });
}

/** The same build gives the same bytes, on every system. */
function ownTar(): Uint8Array {
  const { name, version, license, type, bin, engines, dependencies } = manifest;
  const licence = nodeFileSystem.read(absolutePath(bundled('../LICENSE')));
  const files: PackedFile[] = [
    {
      name: 'package/package.json',
      data: JSON.stringify({ name, version, license, type, bin, engines, dependencies }, null, 2),
    },
    ...(licence ? [{ name: 'package/LICENSE', data: licence }] : []),
    ...filesIn(absolutePath(bundled('.')), 'package/dist', LEFT_OUT),
  ];
  files.sort((one, other) => (one.name < other.name ? -1 : 1));
  return createTar(files, { attrs: { mtime: 0 } });
}

/** The running command, as a tarball that npm installs. */
export const ownPackage = (): Uint8Array => gzipSync(ownTar());

export function isOwnPackage(tarball: Uint8Array): boolean {
  try {
    return gunzipSync(tarball).equals(ownTar());
  } catch {
    // Such as a Git LFS pointer.
    return false;
  }
}
