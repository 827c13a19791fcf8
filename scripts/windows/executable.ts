import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { createCanvas, loadImage } from '@napi-rs/canvas';
import { Data, NtExecutable, NtExecutableResource, Resource } from 'resedit';
import manifest from '../../package.json' with { type: 'json' };
import { REPOSITORY } from '../release-files.ts';

/** Node looks for a blob only when the digit after this, somewhere in its own bytes, is 1. */
const FUSE = 'NODE_SEA_FUSE_fce680ab2cc467b6e072b8b5df1996b2:';
const RAW_DATA_TYPE = 10;
const ENGLISH = { lang: 1033, codepage: 1200 };
const ICON_SIDES_PX = [16, 32, 48, 256];

/** node.exe with the blob in it, and with our name and icon. Any signature goes, as it would no longer fit. */
export async function executableOf(node: Buffer, blob: Uint8Array): Promise<Uint8Array> {
  const fuseAt = node.indexOf(`${FUSE}0`);
  if (fuseAt < 0) throw new Error('This node.exe cannot hold a program.');
  node.write('1', fuseAt + FUSE.length);

  const executable = NtExecutable.from(node, { ignoreCert: true });
  const resources = NtExecutableResource.from(executable);
  const bin = Uint8Array.from(blob).buffer;
  resources.entries.push({ type: RAW_DATA_TYPE, id: 'NODE_SEA_BLOB', bin, ...ENGLISH });

  const [icon] = Resource.IconGroupEntry.fromEntries(resources.entries);
  const icons = await Promise.all(ICON_SIDES_PX.map(iconOf));
  Resource.IconGroupEntry.replaceIconsForResource(resources.entries, icon!.id, icon!.lang, icons);

  const [about] = Resource.VersionInfo.fromEntries(resources.entries);
  about!.setFileVersion(manifest.version);
  about!.setProductVersion(manifest.version);
  about!.setStringValues(ENGLISH, {
    ProductName: 'Boresight',
    FileDescription: 'Boresight',
    InternalName: 'boresight',
    OriginalFilename: 'boresight.exe',
  });
  for (const name of ['CompanyName', 'LegalCopyright']) about!.removeStringValue(ENGLISH, name);
  about!.outputToResourceEntries(resources.entries);

  resources.outputResource(executable);
  return new Uint8Array(executable.generate());
}

async function iconOf(sidePx: number): Promise<Data.RawIconItem> {
  const logo = readFileSync(join(REPOSITORY, 'apps/preview/src/logo.svg'), 'utf8');
  const sized = logo.replace('<svg', `<svg width="${sidePx}" height="${sidePx}"`);
  const context = createCanvas(sidePx, sidePx).getContext('2d');
  context.fillStyle = '#16191e';
  context.roundRect(0, 0, sidePx, sidePx, sidePx / 5);
  context.fill();
  context.drawImage(await loadImage(Buffer.from(sized)), 0, 0);
  return Data.RawIconItem.from(context.canvas.toBuffer('image/png'), sidePx, sidePx, 32);
}
