import { writePbo } from '@boresight/formats/testing';
import { binarise } from './binarise.ts';

export interface InstallSize {
  readonly archives: number;
  readonly classes: number;
}

const GAME_SIZE: InstallSize = { archives: 400, classes: 100_000 };
const CONFIGS_PER_ARCHIVE = 5;
const TEXTURES_PER_ARCHIVE = 400;
const KEYS_PER_ARCHIVE = 100;
const LISTS = ['CfgVehicles', 'CfgWeapons', 'CfgMagazines', 'CfgAmmo', 'CfgSounds'];
const LANGUAGES = ['Original', 'English', 'Czech', 'French', 'German', 'Italian', 'Polish', 'Spanish'];

const upTo = (count: number): number[] => Array.from({ length: count }, (_, index) => index);

/**
 * A made-up game, as pairs of a path below the game's folder and that file's bytes. Archive `n` is mounted at
 * `\a3\part_<n>`, is required as `A3_Part_<n>_0`, and holds `CfgVehicles/Item_<n>_0_0`, which inherits from the
 * same class of the archive before, and `data\texture_0.paa` and the key `STR_part_<n>_0`.
 */
export function* generateInstall({ archives, classes } = GAME_SIZE): Generator<[string, Uint8Array]> {
  const classesPerConfig = Math.ceil(classes / archives / CONFIGS_PER_ARCHIVE);
  for (const part of upTo(archives)) {
    const configs = upTo(CONFIGS_PER_ARCHIVE).map((index) => [
      index === 0 ? 'config.bin' : `sub_${index}\\config.bin`,
      binarise(configText(part, index, classesPerConfig)),
    ]);
    const textures = upTo(TEXTURES_PER_ARCHIVE).map((index) => [
      `data\\texture_${index}.paa`,
      `${part} ${index}`,
    ]);
    const files = Object.fromEntries([...configs, ['stringtable.xml', stringtableText(part)], ...textures]);
    yield [`Addons/part_${part}.pbo`, writePbo(files, { prefix: `a3\\part_${part}` })];
  }
}

/** Every class stands directly in a list, which is the most work for merging. */
function configText(part: number, config: number, classCount: number): string {
  const base = `Item_${part - 1}_${config}_0`;
  const classes = upTo(classCount).map(
    (index) => `class Item_${part}_${config}_${index}${part > 0 ? `: ${base}` : ''} {
      ${part === 0 ? 'generation = "first";' : ''}
      scope = 2; mass = ${index}.5; displayName = "$STR_part_${part}_${index % KEYS_PER_ARCHIVE}";
      model = "\\a3\\part_${part}\\model_${index}.p3d"; picture = "\\a3\\part_${part}\\data\\texture_0.paa";
      colour[] = {0.1, 0.2, 0.3, 1}; selections[] = {"body", "glass", "lights", "decals"};
    };`,
  );
  const required = part > 0 ? `"A3_Part_${part - 1}_${config}"` : '';
  return `class CfgPatches { class A3_Part_${part}_${config} { requiredAddons[] = {${required}}; }; };
    class ${LISTS[config]} { ${part > 0 ? `class ${base};` : ''} ${classes.join('\n')} };`;
}

function stringtableText(part: number): string {
  const keys = upTo(KEYS_PER_ARCHIVE).map((index) => {
    const texts = LANGUAGES.map((language) => `<${language}>${language} ${part} ${index}</${language}>`);
    return `<Key ID="STR_part_${part}_${index}">${texts.join('')}</Key>`;
  });
  return `<Project><Package>${keys.join('\n')}</Package></Project>`;
}
