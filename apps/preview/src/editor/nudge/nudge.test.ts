import { Project } from '@boresight/project';
import { MemoryFileSystem, WorkspaceLoader } from '@boresight/workspace';
import { beforeEach, describe, expect, it, vi } from 'vitest';
import { drawnCoordinates, worstMiss } from '../../../test/nudging.ts';
import { Documents } from '../documents.ts';
import { localStore } from '../local-store.ts';
import { literalsOf } from './literals.ts';

beforeEach(() => void vi.stubGlobal('addEventListener', () => {}));

const FILE = '/mod/hud.hpp';
const SITUATION = { set: { user0: 0.3, roll: 25, pitch: 4 }, timeSeconds: 0 };
const BONES = `
  class Pin { type = fixed; pos[] = {0.4, 0.4}; };
  class Dial { type = rotational; source = user; sourceIndex = 0; min = 0; max = 1; minAngle = 0; maxAngle = 200;
    center[] = {0.5, 0.5}; aspectRatio = 1.3; };
  class Sky { type = horizon; angle = 0; pos0[] = {0.5, 0.5}; pos10[] = {0.7, 0.8}; };
  class Fence { type = limit; limits[] = {0.2, 0.2, 0.8, 0.8}; };`;
const MACROS = `#define X 0.25
#define TWICE 2*
#define AT(x,y) {{x,y},1}
#define SPAN(x,y) AT(-x,y), AT(x,y)
#define BOX(x,y,r) AT(x-r,y-r), AT(x+r,y-r), {{x,y},1,{X,X},-1}
#define LABEL(x,y,size) pos[] = AT(x,y); right[] = AT(x+size,y); down[] = AT(x,y+size);`;
const line = (points) => `class It { type = line; points[] = {${points}}; };`;

function open(draw, others = {}) {
  const source = `${MACROS}\nclass Bones {${BONES}};\nclass Draw {\n${draw}\n};`;
  const files = new MemoryFileSystem({ [FILE]: source.replaceAll('\n', '\r\n'), ...others });
  const overlay = new Map();
  const loader = new WorkspaceLoader(files, FILE, { overlay });
  const documents = new Documents(
    localStore('test', async (file) => files.read(file)),
    (file, text) => (text === undefined ? overlay.delete(file) : overlay.set(file, text)),
  );
  return {
    documents,
    overlay,
    drawText: () => overlay.get(FILE).split('class Draw {\r\n')[1].slice(0, -4),
    coordinates: () => drawnCoordinates(new Project(loader.load()).displays[0], 'Draw/It', SITUATION),
    literals() {
      const { displays, workspace } = new Project(loader.load());
      return literalsOf(displays[0], 'Draw/It', SITUATION, (file) => workspace.sourceText(file));
    },
  };
}

describe('nudging', () => {
  it.each([
    ['plain offsets', line('{{0.1,0.2},1}, {}, {Pin,{0,0},1}, {Pin,{0.1,0},1}')],
    ['weights', line('{Pin,{0.1,0.2},0.5}, {{0.001,0.002},100}, {{-0.2,-0.2},-1}')],
    ['a rotational bone', line('{Dial,{0,0.1},1}, {Dial,{0.1,0.3},1}')],
    ['a horizon bone in a bank', line('{Sky,{-0.1,0},1}, {Sky,{0.1,0},1}')],
    ['an offset bone', line('{Pin,{Dial,0,0.1},0.5}, {{0.1,0.1},1}')],
    ['a bone that acts on all before it', line('{{0,0.1},1,Dial,1}, {{0.5,0.5},1,Fence,1}')],
    ['a literal offset before a macro’s', line('{{0.1,0.1},1,{X,X},1}, {{X + 0.1,"0.5 - 0.01"},1}')],
    ['numbers that are subtracted', line('{{X - (0.1), 1 - 0.2*X},1}, {{-0.1 + X, -(-0.3)},1}')],
    ['a macro’s arguments', line('BOX(0.3, 0.01, 0.1), AT(-0.01, 0.4 - 2*X)')],
    ['a polygon', 'class It { type = polygon; points[] = {{{{0,0},1},{{0.2,0},1},{Dial,{0,0.2},1}}}; };'],
    [
      'a text',
      'class It { type = text; source = static; text = "A"; pos[] = {{0.1,0.1},1}; right[] = {{0.15,0.1},1}; down[] = {{0.1,0.15},1}; };',
    ],
    ...[0, 1].map((horizontal) => [
      `a scale with horizontal = ${horizontal}`,
      `class It { type = scale; source = user0; horizontal = ${horizontal}; top = 0.2; center = 0.5; bottom = 0.8; step = 1;
        stepSize = 0.07; lineXleft = 0.1; lineYright = 0.12; lineXleftMajor = 0.1; lineYrightMajor = 0.14; majorLineEach = 2;
        numberEach = 2; pos[] = {0.15,0.2}; right[] = {0.2,0.2}; down[] = {0.15,0.25}; };`,
    ]),
  ])('moves what is drawn by the offset, with %s', async (_, draw) => {
    const hud = open(draw);
    const before = hud.coordinates();
    expect(before.length).toBeGreaterThan(3);
    expect(await hud.documents.nudge(hud.literals(), 0.03, -0.02)).toBe(true);
    expect(worstMiss(before, hud.coordinates(), [0.03, -0.02])).toBeLessThan(2e-4);
  });

  it('rewrites the numbers and nothing else', async () => {
    const hud = open(line('{ { .10 ,"0.2" } , 1 }, /* 0.3 */\n\t{Pin,{X +\t0.010, -0.005},1}'));
    await hud.documents.nudge(hud.literals(), -0.02, 0.01);
    expect(hud.drawText()).toBe(line('{ { .08 ,"0.21" } , 1 }, /* 0.3 */\r\n\t{Pin,{X -\t0.010, 0.005},1}'));
  });

  it('moves a macro call by its position, and leaves its size alone', async () => {
    const label = (call) => `class It { type = text; source = static; text = "A"; ${call} };`;
    const hud = open(label('LABEL(0.1, 0.2 + 3*X, 0.05)'));
    await hud.documents.nudge(hud.literals(), 0.02, -0.25);
    expect(hud.drawText()).toBe(label('LABEL(0.12, -0.05 + 3*X, 0.05)'));
  });

  it('takes a drag back in one step, across files, and an earlier drag in another', async () => {
    const stroke = line('{{0.1,0.1},1}, {{0.2,0.2},1}');
    const hud = open(`class It { ${stroke}\nclass More {\n#include "more.hpp"\n}; };`, {
      '/mod/more.hpp': stroke,
    });
    await hud.documents.nudge(hud.literals(), 0.1, 0);
    const afterFirst = new Map(hud.overlay);
    const literals = hud.literals();
    for (const dy of [0.001, 0.25, 0.05]) await hud.documents.nudge(literals, 0, dy);
    expect(hud.overlay.get('/mod/more.hpp')).toBe(line('{{0.2,0.15},1}, {{0.3,0.25},1}'));

    hud.documents.undo();
    expect(hud.overlay).toEqual(afterFirst);
    hud.documents.undo();
    expect(hud.overlay.size).toBe(0);
    hud.documents.redo();
    expect(hud.overlay).toEqual(afterFirst);
  });

  it('leaves the text alone when it has changed since the numbers were found', async () => {
    const hud = open(line('{{0.1,0.1},1}, {{0.2,0.2},1}'));
    const [first, stale] = [hud.literals(), hud.literals()];
    await hud.documents.nudge(first, 0, 0.01);
    expect(await hud.documents.nudge(stale, 0.1, 0)).toBe(false);
    hud.documents.undo();
    expect(await hud.documents.nudge(first, 0, 0.02)).toBe(false);
    expect(hud.overlay.size).toBe(0);
  });

  it.each([
    [line('{{X,0.1},1}'), 'It has a position that comes from the macro X.'],
    [line('SPAN(0.1,0.2)'), 'It uses one number in ways that do not move together.'],
    [line('SPAN(0,0.2)'), 'It uses one number in ways that do not move together.'],
    [line('{{2*0.1,0.1},1}'), 'It has a position, 2*0.1, in which no plain number is added.'],
    [line('{{2*-0.1,0.1},1}'), 'It has a position, 2*-0.1, in which no plain number is added.'],
    [line('{{TWICE -0.1,0.1},1}'), 'It has a position, TWICE -0.1, in which no plain number is added.'],
    [
      line('{{"0.1 + 0.5 min 1",0.1},1}'),
      'It has a position, "0.1 + 0.5 min 1", in which no plain number is added.',
    ],
    [line('{Pin,1}'), 'It has a point that is only a bone, with no offset to change.'],
    [line('{{2,0.5},1,Fence,1}'), 'It has a point that a bone hides or holds in place just now.'],
    [
      'class Base { type = line; points[] = {{{0,0},1}}; }; class It: Base {};',
      'It inherits points from Base.',
    ],
  ])('says why %s cannot move', (draw, reason) => {
    expect(open(draw).literals()).toEqual({ canMove: false, reason });
  });
});
