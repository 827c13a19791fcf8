import { Container, DOMAdapter, Ticker } from 'pixi.js';
import { beforeEach, expect, it, vi } from 'vitest';
import { loadProject } from './index.ts';

// PixiJS asks which browser it is in as it loads, and Node 20 has no navigator.
vi.hoisted(() => vi.stubGlobal('navigator', { userAgent: '' }));
// It also asks a canvas how precise shaders are. Nothing is rendered here: the renderer's browser tests do that.
beforeEach(() => {
  vi.spyOn(DOMAdapter.get(), 'createCanvas').mockReturnValue({ getContext: () => null });
});

const square = (bone, x, y) =>
  `type = "polygon"; points[] = {{${[
    [0, 0],
    [0.1, 0],
    [0.1, 0.1],
    [0, 0.1],
  ].map(([dx, dy]) => `{${bone} {${x + dx}, ${y + dy}}, 1}`)}}};`;

/** A marker that `user0` slides across the top, and a lamp that `user1` lights. */
const CONFIG = `class CfgVehicles { class Kite { class MFD { class HUD {
  class Bones { class Slide {
    type = "linear"; source = "user"; sourceIndex = 0; min = 0; max = 1; maxPos[] = {0, 0}; minPos[] = {0.9, 0};
  }; };
  class Draw {
    color[] = {0, 1, 0};
    class Marker { ${square('"Slide",', 0, 0)} };
    class Warning { condition = "user1"; class Lamp { ${square('', 0.45, 0.45)} }; };
  };
}; }; }; };`;
const SWEEP = JSON.stringify({
  version: 1,
  duration: 1,
  keyframes: [
    { time: 0, set: { user0: 0 } },
    { time: 1, set: { user0: 1 } },
  ],
});

async function sweeping(options) {
  const mod = await loadProject({ 'config.cpp': CONFIG, 'sweep.json': SWEEP });
  const ticker = new Ticker();
  ticker.minFPS = 0;
  ticker.lastTime = 0;
  const hud = mod.createDisplay({ scenario: 'sweep.json', size: 1000, ticker, ...options });
  return { mod, hud, ticker, wait: (ms) => ticker.update(ticker.lastTime + ms) };
}

const pathAt = (hud, x, y) => hud.elementAt({ x, y })?.path;
/** In tenths of its travel. */
const markerPlace = (hud) =>
  Array.from({ length: 11 }, (_, step) => pathAt(hud, 50 + 90 * step, 50)).indexOf('Draw/Marker');

it('evaluates its sources on the ticker, and loops a scenario', async () => {
  const { hud, wait } = await sweeping();
  const places = [0, 300, 500, 400].map((ms) => {
    wait(ms);
    return markerPlace(hud);
  });
  expect(places).toEqual([0, 3, 8, 2]);
  hud.loop = false;
  wait(1500);
  expect(markerPlace(hud)).toBe(10);
});

it('waits, pauses, goes on, seeks and starts again', async () => {
  const { hud, wait } = await sweeping({ autoPlay: false });
  const after = (act) => {
    act();
    wait(100);
    return markerPlace(hud);
  };
  expect(after(() => {})).toBe(0);
  expect(after(() => hud.play())).toBe(1);
  expect(after(() => hud.pause())).toBe(1);
  expect(after(() => (hud.time = 0.6))).toBe(6);
  expect(after(() => hud.play())).toBe(7);
  expect(after(() => hud.play('sweep.json'))).toBe(1);
});

it('holds a key over the scenario until it is released, and keeps the others', async () => {
  const { hud, wait } = await sweeping({ set: { user1: true } });
  hud.set({ user0: 0.9 });
  wait(200);
  expect(markerPlace(hud)).toBe(9);
  hud.set({ USER0: undefined });
  expect([markerPlace(hud), pathAt(hud, 500, 500)]).toEqual([2, 'Draw/Warning/Lamp']);
});

it('gives each object its own state', async () => {
  const { mod, hud, ticker } = await sweeping();
  const other = mod.createDisplay({ set: { user0: 0.5 }, size: 1000, ticker });
  expect([markerPlace(hud), markerPlace(other)]).toEqual([0, 5]);
});

it('finds elements through the transforms of its parents', async () => {
  const { hud } = await sweeping();
  new Container({ x: 300, scale: 0.5, angle: 90 }).addChild(hud);
  expect([pathAt(hud, 275, 25), pathAt(hud, 50, 50)]).toEqual(['Draw/Marker', undefined]);
});

it('refuses a wrong page, key, scenario or time, and stays as it was', async () => {
  const { hud, wait } = await sweeping();
  wait(400);
  expect(() => (hud.page = 'Nowhere')).toThrow('There is no page "Nowhere"');
  expect(() => hud.set({ sped: 3 })).toThrow(/sped.*speed/s);
  expect(() => hud.play('dive.json')).toThrow(/no scenario file.*climbing-turn/s);
  expect(() => (hud.time = Number.NaN)).toThrow(RangeError);
  wait(100);
  expect(markerPlace(hud)).toBe(5);
});

it('leaves the ticker once it is destroyed', async () => {
  const { hud, ticker, wait } = await sweeping();
  hud.destroy();
  wait(100);
  expect(ticker.count).toBe(0);
});

it('loads text, bytes, blobs and addresses, and lists faults instead of throwing', async () => {
  vi.stubGlobal('fetch', async () => new Response(CONFIG));
  const mod = await loadProject({
    'config.cpp': new Blob(['#include "a.hpp"\n#include "lost.hpp"\n']),
    'a.hpp': new TextEncoder().encode('#include "parts/b.hpp"\n'),
    'parts/b.hpp': new URL('http://127.0.0.1/b.hpp'),
  });
  expect(mod.displays().map(({ name }) => name)).toEqual(['CfgVehicles/Kite/MFD/HUD']);
  expect(mod.diagnostics()).toMatchObject([{ file: '/mod/config.cpp', line: 2 }]);
  expect((await loadProject(CONFIG)).displays()).toHaveLength(1);
});

it('names a file that cannot be had', async () => {
  vi.stubGlobal('fetch', async () => new Response('', { status: 404 }));
  await expect(loadProject({ 'a.pbo': new URL('http://127.0.0.1/a.pbo') })).rejects.toThrow(/"a.pbo".*404/);
  await expect(loadProject({ 'a.hpp': 3 })).rejects.toThrow('"a.hpp" must be a string');
  await expect(loadProject({})).rejects.toThrow("Give a config's text");
});
