/** A mod shaped like the largest real ones: 188 displays, most of them layers of the same few screens. */

export const VARIANTS = ['Utility', 'Medevac', 'Gunship', 'Naval', 'Rescue', 'Special', 'Trainer'];
const PAGES = ['Flight', 'Engine', 'Fuel', 'Map'];
const TAPE_MARKS = 36;
const TICKS_PER_PAGE = 40;

const range = (count: number): number[] => Array.from({ length: count }, (_, at) => at);

const line = (name: string, x: number, y: number, length = 0.05): string =>
  `class ${name} { type = line; width = 4; points[] = {{{${x}, ${y}}, 1}, {{${x + length}, ${y}}, 1}}; };`;

const caption = (text: string, y: number): string =>
  `class Caption { type = text; source = static; text = "${text}"; align = center; scale = 1;
    pos[] = {{0.5, ${y}}, 1}; right[] = {{0.6, ${y}}, 1}; down[] = {{0.5, ${y + 0.1}}, 1}; };`;

const group = (name: string, condition: string, body: string): string =>
  `class ${name} { condition = "${condition}"; ${body} };`;

const display = (name: string, mounting: string, draw: string): string =>
  `class ${name} { ${mounting} font = "RobotoCondensed"; color[] = {0, 1, 0, 1};
    class Bones {}; class Draw { ${draw} }; };\n`;

const glass = (name: string): string =>
  `topLeft = "${name}_TL"; topRight = "${name}_TR"; bottomLeft = "${name}_BL";`;

const ticks = (page: number): string =>
  range(TICKS_PER_PAGE)
    .map((at) => line(`Tick${at}`, 0.1 + 0.2 * page, 0.3 + at / 80))
    .join('');

const tape = range(TAPE_MARKS)
  .map((at) => {
    const band = `(heading > ${10 * at + 1}) * (heading < ${10 * at + 9})`;
    return group(`Mark${at}`, band, line('Mark', 0.05 + at / 42, 0.9));
  })
  .join('');

/** Four layers, two of which have a part of each page. */
function screen(name: string, slot: number, mounting = glass(name)): string {
  const paged = (body: (page: string, at: number) => string): string =>
    PAGES.map((page, at) => group(page, `abs(user${slot} - ${at + 1}) < 0.5`, body(page, at))).join('');
  const layers = {
    Bezel: line('Top', 0.05, 0.05, 0.9) + line('Bottom', 0.05, 0.95, 0.9),
    Lines: paged((_, at) => ticks(at)),
    Texts: paged((page) => caption(page, 0.1)),
    Tape: tape,
  };
  return Object.entries(layers)
    .map(([layer, draw]) => display(`${name}_${layer}`, mounting, draw))
    .join('');
}

const HELMET = 'helmetMountedDisplay = 1;';
const BESIDE = 'borderLeft = 1.25; borderRight = -1.25;';

const PILOT = [
  screen('Left', 1),
  screen('Right', 2, glass('Left') + BESIDE),
  screen('Centre', 3),
  screen('Lower', 4),
  display('Visor', HELMET, line('Horizon', 0.2, 0.5, 0.6)),
  display('VisorTexts', HELMET, caption('HMD', 0.2)),
].join('');

const COPILOT = screen('Outer', 1) + screen('Inner', 2);

/** All but the first have a placard of their own. */
const variant = (name: string, at: number): string => `class ${name} {
  class MFD {
    #include "pilot.hpp"
    ${at > 0 ? display('Placard', glass('Placard'), caption(name, 0.45)) : ''}
  };
  class Turrets { class Copilot { class MFD {
    #include "copilot.hpp"
  }; }; };
};\n`;

export const HELICOPTER_FILES = {
  'config.cpp': `class CfgVehicles {\n${VARIANTS.map(variant).join('')}};\n`,
  'pilot.hpp': PILOT,
  'copilot.hpp': COPILOT,
};
