import { expect, test } from 'vitest';
import { displayOf, gated, label, line, text } from '../../test/displays.ts';

const keysOf = (inputs) => inputs.map((input) => input.key);

test('offers only what is read, with the keys that steer it', () => {
  const bones = `class Level { type = horizon; pos0[] = {0.5,0.5}; pos10[] = {0.9,0.9}; };
    class Unused { type = vector; source = target; pos0[] = {0.5,0.5}; pos10[] = {0.9,0.9}; };`;
  const draw = line('Bar', '{Level,{-0.1,0},1},{Level,{0.1,0},1}') + text('Fuel', 'source = FUEL;');
  const display = displayOf({ bones, draw });
  expect(keysOf(display.inputs())).toEqual(['pitch', 'roll', 'fuel']);
  expect(display.read({ set: { pitch: 4, fuel: 0.25 }, timeSeconds: 0 })).toEqual({
    pitch: 4,
    roll: 0,
    fuel: 0.25,
  });
});

test('takes a range from the bones, in the unit of the source', () => {
  const bones = `class Bar { type = linear; source = user; sourceIndex = 3; sourceScale = 2; sourceOffset = 10;
    min = 0; max = 110; minPos[] = {0,0}; maxPos[] = {1,0}; };`;
  const [input] = displayOf({ bones, draw: line('L', '{Bar,1},{{0,1},1}') }).inputs();
  expect(input).toMatchObject({ key: 'user3', range: [-5, 50], readers: ['Bones/Bar'] });
});

test('in a situation, leaves out what hidden groups read', () => {
  const display = displayOf({
    draw: gated('Page', 'user1', text('T', 'source = userText; sourceIndex = 2;')),
  });
  expect(keysOf(display.inputs({ set: {}, timeSeconds: 0 }))).toEqual(['user1']);
  expect(keysOf(display.inputs({ set: { user1: 1 }, timeSeconds: 0 }))).toContain('userText2');
});

test('keeps the macros that name a slot and its values, also where they are equal', () => {
  const root = `#define SLOT_PAGE 1
    #define PAGE_MENU 1
    #define PAGE_FUEL 4
    #define IS(slot,value) __EVAL(format ["abs(user%1 - %2) < 0.5", slot, value])
  `;
  const page = (name: string) => `class ${name} { condition = IS(SLOT_PAGE,PAGE_${name}); ${label('A')} };`;
  expect(displayOf({ root, draw: page('MENU') + page('FUEL') }).inputs()[0]).toMatchObject({
    macros: ['SLOT_PAGE'],
    choices: [
      { value: 1, label: 'PAGE_MENU' },
      { value: 4, label: 'PAGE_FUEL' },
    ],
  });
});

test('names a slot by the macro that is added to an offset', () => {
  const root = '#define LEFT 10\n#define TORQUE 0\n#define HEAT 1\n';
  const readout = (name: string) => text(`T${name}`, `source = user; sourceIndex = __EVAL(LEFT + ${name});`);
  const inputs = displayOf({ root, draw: readout('TORQUE') + readout('HEAT') }).inputs();
  expect(inputs.map(({ key, macros }) => [key, macros])).toEqual([
    ['user10', ['TORQUE']],
    ['user11', ['HEAT']],
  ]);
});
