import type { PropertySpec } from '@boresight/parser';
import { label, line, type Parts } from './displays.ts';

export type Properties = Readonly<Record<string, string | number>>;

const OPTICS = { pos0: '{0.5,0.5}', pos10: '{0.8,0.9}' };
const CLOCK = { source: 'clockSecondSmooth', sourceScale: 60 };
const STROKE = '{{{0,0},1},{{0.1,0.1},1}}';

/** For each kind of class in the spec table, properties with which it draws something. */
export const WORKING: Readonly<Record<string, Properties>> = {
  display: {},
  material: { ambient: '{1,1,1}' },
  vehicle: {},
  fixed: {},
  linear: { ...CLOCK, min: 0, max: 100, maxPos: '{1,1}' },
  rotational: { ...CLOCK, min: 0, max: 100, maxAngle: 90 },
  vector: { source: 'target', ...OPTICS },
  turret: OPTICS,
  turretToView: OPTICS,
  horizon: OPTICS,
  horizonToView: OPTICS,
  ils: { pos0: '{0.5,0.5}', pos3: '{0.8,0.9}' },
  limit: { limits: '{0,0,0.1,0.1}' },
  normalizedOrSmaller: { limit: 0.1 },
  group: { blinkingPattern: '{0.3,0.3}' },
  line: { points: STROKE },
  text: { ...CLOCK, pos: '{{0,0},1}', right: '{{0.1,0},1}', down: '{{0,0.1},1}' },
  polygon: { points: '{{{{0,0},1},{{1,0},1},{{1,1},1}}}' },
  scale: {
    ...CLOCK,
    ...{ top: 0, center: 0.5, bottom: 1, step: 1, stepSize: 0.1, majorLineEach: 3, numberEach: 1 },
    ...{ pos: '{0,0}', right: '{0.1,0}', down: '{0,0.1}' },
  },
  pylonIcon: { pos: '{{0,0},1}', pylon: 1, name: 'icon' },
  radar: { ...OPTICS, points: STROKE },
  radarToView: { ...OPTICS, points: STROKE },
  sensor: { pos: '{{0,0},1}', down: '{{1,1},1}', targetLineLength: 0.1 },
};

/** For each type of property, a value that none of the working classes has. */
export const OTHER_VALUES: Readonly<Record<PropertySpec['type'], string>> = {
  number: '0.7',
  integer: '2',
  boolean: '1',
  bound: '37',
  text: 'left',
  pair: '{0.25,0.35}',
  triple: '{30,20,10}',
  box: '{0,0,0.05,0.05}',
  numbers: '{0.9}',
  expression: '0.25',
  color: '{0.2,0.3,0.4}',
  source: 'speed',
  point: '{{0.4,0.4},1}',
  points: '{{{0,0},1},{{0.9,0.1},1}}',
  faces: '{{{{0,0},1},{{1,0},1},{{0.5,1},1}}}',
};

const MAGAZINES = `class CfgMagazines { class Pod { class mfdElements { class icon { class Bones {}; class Draw {
  class T { type = text; source = pylonAmmo; pos[] = {{0,0},1}; right[] = {{0.1,0},1}; down[] = {{0,0.1},1}; };
}; }; }; }; };`;

const readout = (source: string) =>
  `class ${source} { type = text; source = ${source}; pos[] = {{0,0},1}; right[] = {{1,0},1}; down[] = {{0,1},1}; };`;

const SEATED = {
  vehicle: 'weapons[] = {Horn}; class Turrets { class Gunner { weapons[] = {Cannon}; }; };',
  bones: 'class Nose { type = vector; source = forward; pos10[] = {1,1}; };',
  draw: readout('user0') + readout('weapon') + line('L', '{Nose,1},{{0,1},1}'),
};

/** A display that shows the effect of one class with these properties. */
export function partsWith(role: string, type: string, properties: Properties): Parts {
  const body = Object.entries(properties)
    .map(([name, value]) => `${name}${String(value).startsWith('{') ? '[]' : ''} = ${value};`)
    .join(' ');
  switch (role) {
    case 'bone':
      return {
        bones: `class B { type = ${type}; ${body} };`,
        draw: line('L', '{{0.2,0.3},1,B,1},{{0,0},1}'),
      };
    case 'element':
      return {
        root: MAGAZINES,
        draw: `class E { type = ${type}; ${body} ${line('L', STROKE.slice(1, -1))} };`,
      };
    case 'material':
      return { display: `class material { ${body} };`, draw: label('A') };
    default:
      return { ...SEATED, [role]: `${role === 'vehicle' ? SEATED.vehicle : ''} ${body}` };
  }
}
