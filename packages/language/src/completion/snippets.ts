// biome-ignore-all lint/suspicious/noTemplateCurlyInString: that is how a snippet writes its stops
import type { ConfigClass } from '@boresight/config';
import { isNamed } from '@boresight/parser';
import { kindOf } from '../cursor/kinds.ts';
import { card } from '../help/help.ts';
import type { Completion } from './completion.ts';

function snippet(label: string, summary: string, heading: string, members: readonly string[]): Completion {
  const text = [`class ${heading} {`, ...members].join('\n\t').concat('\n};');
  const preview = text.replace(/\$\{\d+:?([^}]*)\}/g, '$1').replaceAll('\t', '    ');
  return { label, kind: 'snippet', detail: 'new class', help: card(preview, summary), snippet: text };
}

const CLASS = snippet('class', 'An empty class.', '${1:Name}', ['${2}']);

const ELEMENTS = [
  snippet('line', 'A stroke through two points.', '${1:Line}', [
    'type = "line";',
    'width = ${2:3};',
    'points[] = {{{${3:0.4, 0.5}}, 1}, {{${4:0.6, 0.5}}, 1}};',
  ]),
  snippet('text', 'A fixed label.', '${1:Label}', [
    'type = "text";',
    'source = "static";',
    'text = "${2:TEXT}";',
    'align = "center";',
    'pos[] = {{${3:0.5}, ${4:0.5}}, 1};',
    'right[] = {{${3:0.5} + 0.04, ${4:0.5}}, 1};',
    'down[] = {{${3:0.5}, ${4:0.5} + 0.04}, 1};',
  ]),
  snippet('readout', 'A number from a source.', '${1:Readout}', [
    'type = "text";',
    'source = "${2:speed}";',
    'sourceScale = 1;',
    'align = "center";',
    'pos[] = {{${3:0.5}, ${4:0.5}}, 1};',
    'right[] = {{${3:0.5} + 0.04, ${4:0.5}}, 1};',
    'down[] = {{${3:0.5}, ${4:0.5} + 0.04}, 1};',
  ]),
  snippet('polygon', 'A filled triangle.', '${1:Shape}', [
    'type = "polygon";',
    'points[] = {{{{${2:0.5, 0.45}}, 1}, {{${3:0.55, 0.55}}, 1}, {{${4:0.45, 0.55}}, 1}}};',
  ]),
  snippet('group', 'Elements that show while a condition holds.', '${1:Group}', [
    'condition = "${2:on}";',
    '${3}',
  ]),
];

const BONES = [
  snippet('fixed', 'A bone that stays in one place.', '${1:Centre}', [
    'type = "fixed";',
    'pos[] = {${2:0.5, 0.5}};',
  ]),
  snippet('vector', 'A bone that follows a direction.', '${1:Velocity}', [
    'type = "vector";',
    'source = "${2:velocity}";',
    'pos0[] = {${3:0.5, 0.5}};',
    'pos10[] = {${4:0.75, 0.75}};',
  ]),
  snippet('linear', 'A bone that slides with a number.', '${1:Slider}', [
    'type = "linear";',
    'source = "${2:fuel}";',
    'min = ${3:0};',
    'max = ${4:1};',
    'minPos[] = {${5:0.2, 0.8}};',
    'maxPos[] = {${6:0.2, 0.2}};',
  ]),
  snippet('rotational', 'A bone that turns with a number.', '${1:Needle}', [
    'type = "rotational";',
    'source = "${2:heading}";',
    'center[] = {${3:0.5, 0.5}};',
    'min = ${4:0};',
    'max = ${5:360};',
    'minAngle = ${6:0};',
    'maxAngle = ${7:360};',
  ]),
];

const DISPLAY = snippet('display', 'A display on three memory points.', '${1:HUD}', [
  'topLeft = "${2:HUD_top_left}";',
  'topRight = "${3:HUD_top_right}";',
  'bottomLeft = "${4:HUD_bottom_left}";',
  'color[] = {0, 1, 0, 1};',
  'class Bones {};',
  'class Draw {',
  '\t${5}',
  '};',
]);

const CONTROL = snippet('control', 'A control, placed by shares of the screen.', '${1:Label}: ${2:RscText}', [
  'text = "${3:Text}";',
  'x = safeZoneX + ${4:0.4} * safeZoneW;',
  'y = safeZoneY + ${5:0.4} * safeZoneH;',
  'w = ${6:0.2} * safeZoneW;',
  'h = ${7:0.04} * safeZoneH;',
]);

/** Whole classes that belong in this one. */
export function snippetsFor(holder: ConfigClass): Completion[] {
  if (isNamed(holder, 'Bones')) return BONES;
  if (isNamed(holder, 'MFD')) return [DISPLAY, CLASS];
  if (isNamed(holder, 'controls') || isNamed(holder, 'controlsBackground')) return [CONTROL, CLASS];
  return kindOf(holder)?.name === 'group' ? [...ELEMENTS, CLASS] : [CLASS];
}
