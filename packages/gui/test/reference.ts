import { COMMON } from '../src/spec/common.ts';
import { CONTROL_SPECS } from '../src/spec/controls.ts';
import type { ControlProperty, ControlSpec } from '../src/spec/entry.ts';
import { PART_SPECS } from '../src/spec/parts.ts';
import { DIALOG_SPEC, OVERLAY_SPEC } from '../src/spec/screens.ts';

const INTRODUCTION = `# Controls

<!-- Generated from packages/gui/src/spec. To renew it: pnpm vitest run --project unit packages/gui/src/spec --update -->

The properties of [overlays, dialogs](overlays.md) and their controls. Names ignore case. The table is drawn from the
game's documentation and from real mods, and was not compared with the running game. Scripts can read any property, so a
mod may add its own.

One x unit is the width of a 4:3 box in the middle of the screen, and one y unit is its height. A number may be SQF, such
as \`safeZoneX + 0.1\`. A colour is four numbers from 0 to 1, in sRGB. _Used_ says whether the property changes what
Boresight draws or shows.`;

/** The text of docs/controls.md. */
export function referencePage(): string {
  const blocks = [
    INTRODUCTION,
    '## Displays',
    ...[DIALOG_SPEC, OVERLAY_SPEC].flatMap(blocksOf),
    '## Every control',
    tableOf(COMMON),
    '## Types of control',
    ...CONTROL_SPECS.flatMap(blocksOf),
    '## Inner classes',
    ...PART_SPECS.flatMap(blocksOf),
  ];
  return `${blocks.join('\n\n')}\n`;
}

function blocksOf({ name, role, summary, types = {}, properties, parts = {} }: ControlSpec): string[] {
  const numbers = Object.entries(types).map(([type, macro]) => `${type} (\`${macro}\`)`);
  const inner = Object.entries(parts).map(([key, part]) => `[\`${key}\`](#${part.name.replace(' ', '-')})`);
  const lead = [
    summary,
    numbers.length > 0 && `Type: ${numbers.join(', ')}.`,
    inner.length > 0 && `Inner classes: ${inner.join(', ')}.`,
  ];
  const own = properties.filter((property) => role !== 'control' || !COMMON.includes(property));
  return [`### ${name}`, lead.filter(Boolean).join(' '), tableOf(own)];
}

/** Neighbours that say the same share a row. */
function tableOf(properties: readonly ControlProperty[]): string {
  const rows: { names: string[]; rest: string }[] = [];
  for (const { name, type, unit, choices, summary, isNotDrawn } of properties) {
    const meaning = choices
      ? `${summary} One of ${choices.map((word) => `\`${word}\``).join(', ')}.`
      : summary;
    const rest = `${unit ? `${type}, in ${unit}` : type} | ${meaning} | ${isNotDrawn ? 'no' : 'yes'}`;
    if (rows.at(-1)?.rest !== rest) rows.push({ names: [], rest });
    rows.at(-1)!.names.push(`\`${name}\``);
  }
  const lines = rows.map(({ names, rest }) => `| ${names.join(', ')} | ${rest} |`);
  return ['| Property | Value | Meaning | Used |', '| --- | --- | --- | --- |', ...lines].join('\n');
}
