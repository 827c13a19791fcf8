import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { writePaaLevels } from '../../packages/formats/test/index.ts';

const TEXTURE_COUNT = 60;
const SIDE = 2048;
const DXT5 = 0xff05;
const LZO_FLAG = 0x8000;
const PICTURES_PER_DIALOG = 3;

/** A soft, opaque pattern that is the same at every level. */
function blocksOf(side: number, seed: number): Uint8Array {
  const count = side / 4;
  const blocks = new Uint8Array(16 * count * count);
  const view = new DataView(blocks.buffer);
  for (let at = 0; at < count * count; at++) {
    const [x, y] = [((at % count) + 0.5) / count, (Math.floor(at / count) + 0.5) / count];
    const wave = (turns: number, most: number): number =>
      Math.round((most * (1 + Math.sin(seed * turns + 9 * x * turns + 7 * y * (4 - turns)))) / 2);
    const color = (wave(1, 31) << 11) | (wave(2, 63) << 5) | wave(3, 31);
    view.setUint16(16 * at, 0xffff, true);
    view.setUint16(16 * at + 8, color | 1, true);
    view.setUint16(16 * at + 10, color & ~1, true);
    view.setUint32(16 * at + 12, Math.imul(at + seed, 0x9e3779b1), true);
  }
  return blocks;
}

/** An LZO stream of one run of literals: the largest that a real file could be. */
function asLzo(data: Uint8Array): Uint8Array {
  const zeros = Math.floor((data.length - 19) / 255);
  const head = Buffer.concat([new Uint8Array(1 + zeros), Uint8Array.of(data.length - 18 - 255 * zeros)]);
  return Buffer.concat([head, data, Uint8Array.of(0x11, 0, 0)]);
}

/** As the game's tools write it, with its large levels in LZO. One in five has no smaller levels. */
function texture(seed: number): Uint8Array {
  const levels: [number, number, Uint8Array][] = [];
  for (let side = SIDE; side >= (seed % 5 === 0 ? SIDE : 4); side /= 2) {
    const blocks = blocksOf(side, seed);
    levels.push(side >= 256 ? [side | LZO_FLAG, side, asLzo(blocks)] : [side, side, blocks]);
  }
  return writePaaLevels(DXT5, ...levels);
}

const times = (count: number, text: (at: number) => string): string =>
  Array.from({ length: count }, (_, at) => text(at)).join('\n');

/** Pictures that keep their aspect, so that their sizes decide the layout. */
const RADIOS = times(TEXTURE_COUNT / PICTURES_PER_DIALOG, (radio) => {
  const controls = times(
    PICTURES_PER_DIALOG,
    (part) => `class Part${part} { idc = -1; type = 0; style = 2096; font = "PuristaMedium"; sizeEx = 0.04;
      colorText[] = {1,1,1,1}; colorBackground[] = {0,0,0,0}; x = ${0.2 * part}; y = 0; w = ${1 - 0.3 * part}; h = 1;
      text = "\\art\\${PICTURES_PER_DIALOG * radio + part}.paa"; };`,
  );
  return `class Radio${radio} { idd = ${radio}; class Controls { ${controls} }; };`;
});

/** Every texture at once, each over nearly the whole display. */
const PANEL = `class CfgVehicles { class Jet { class MFD { class Panel { class Bones {}; class Draw {
  color[] = {1,1,1}; alpha = 1;
  ${times(TEXTURE_COUNT, (at) => {
    const edge = at / 1000;
    const corners = `{{${edge},${edge}},1},{{1,${edge}},1},{{1,1},1},{{${edge},1},1}`;
    return `class Layer${at} { type = polygon; texture = "\\art\\${at}.paa"; points[] = {{${corners}}}; };`;
  })}
}; }; }; }; };`;

/** Two mods, each with the same sixty DXT5 textures of 2,048 pixels. */
export function writeTextureMods(folder: string): Record<'radios' | 'panel', string> {
  const mods = { radios: join(folder, 'radios'), panel: join(folder, 'panel') };
  for (const [mod, config] of [
    [mods.radios, RADIOS],
    [mods.panel, PANEL],
  ] as const) {
    mkdirSync(mod, { recursive: true });
    writeFileSync(join(mod, '$PBOPREFIX$'), 'art');
    writeFileSync(join(mod, 'config.cpp'), `class CfgPatches { class art { units[] = {}; }; };\n${config}`);
  }
  for (let at = 0; at < TEXTURE_COUNT; at++) {
    const bytes = texture(at);
    for (const mod of Object.values(mods)) writeFileSync(join(mod, `${at}.paa`), bytes);
  }
  return mods;
}
