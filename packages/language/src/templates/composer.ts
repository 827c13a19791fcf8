import { type NewClass, printClass } from '../edits/text/print.ts';
import { draftPart, type Part } from '../parts/part.ts';
import type { PartTarget } from '../parts/rig.ts';
import type { PartValues } from '../parts/settings.ts';
import { indented } from './aircraft.ts';
import type { Files } from './template.ts';

const BONES_COMMENT = `// A bone moves the points that name it: by a fixed amount, with a source such as the speed, or with a
// direction in the world. Places run from {0, 0} at the top left of the display to {1, 1}.`;

const DRAW_COMMENT = `// What is drawn, from back to front. A class without a type is a group, and only a group takes a color,
// a condition or a clip. A point is {bone, {x, y}, 1}: an offset from a bone. {} lifts the pen.`;

/** Puts a display together from parts, as the palette would. */
export class Composer {
  private readonly bones: NewClass[] = [];

  constructor(private readonly target: PartTarget) {}

  /** Keeps its bones, and gives its group. */
  add(part: Part, values: PartValues = {}, group = part.name): NewClass {
    const isBoneTaken = (name: string): boolean => this.bones.some((bone) => bone.name === name);
    const draft = draftPart(part, values, this.target, { group, isBoneTaken });
    this.bones.push(...draft.bones);
    return draft.group;
  }

  /** The display's class in `<stem>.hpp`, with its bones and its elements in the folder `<stem>`. */
  files(name: string, settings: string, draw: Pick<NewClass, 'properties' | 'classes'>): Files {
    const stem = name.toLowerCase();
    const includes = ['bones', 'draw'].map((section) => `#include "${stem}\\${section}.hpp"`).join('\n');
    return {
      [`${stem}.hpp`]: `class ${name} {\n${indented(`${settings}\n\n${includes}`, 1)}\n};\n`,
      [`${stem}/bones.hpp`]: `${BONES_COMMENT}\n${printClass({ name: 'Bones', classes: this.bones })}\n`,
      [`${stem}/draw.hpp`]: `${DRAW_COMMENT}\n${spaced(printClass({ name: 'Draw', ...draw }))}\n`,
    };
  }
}

export const colored = (color: readonly number[], group: NewClass): NewClass => ({
  ...group,
  properties: { color, ...group.properties },
});

/** A blank line above each comment that follows a member. */
const spaced = (text: string): string => text.replace(/;\n(?=\t+\/\/)/g, ';\n\n');

export const lookOf = (
  color: string,
  font = 'RobotoCondensed',
): string => `// Colours are linear light: red, green, blue and opacity.
color[] = ${color};
font = "${font}";`;
