import { expect, it } from 'vitest';
import { listOf, TRIANGLE } from '../test/hosting.ts';
import { DrawList } from './draw-list.ts';
import { frameToJson } from './frame-json.ts';

const itemsIn = (list) => frameToJson([list]).displays[0].items;

it('drops paths with too few points, and an item that has no other', () => {
  const list = listOf(['polygon', {}, [0, 0, 1, 1]], ['line', {}, [9, 9], [0, 0, 1, 1], [8, 8]]);
  expect(itemsIn(list)).toMatchObject([{ kind: 'line' }]);
  expect(itemsIn(list)[0].strokes.join(' ')).toBe('0,0,1,1');
});

it('grows without losing a point, and is refilled in the same memory', () => {
  const strokes = Array.from({ length: 2000 }, (_, at) => [at, 0, at, 1]);
  const list = listOf(['line', {}, ...strokes]);
  expect(itemsIn(list)[0].strokes.map((stroke) => stroke.flat())).toEqual(strokes);
  const [item] = list.items;
  const { points, revision } = list;
  list.clear();
  expect([list.itemCount, list.revision]).toEqual([0, revision + 1]);
  expect(list.beginItem('line', 'Next', [1, 1, 1, 1], [0, 0, 1, 1])).toBe(item);
  expect(list.points).toBe(points);
});

it('fills a picture of its own shape until it is placed, and is revised only by a move', () => {
  const list = Object.assign(new DrawList('left'), { aspect: 0.5 });
  expect(list.pictureAspect).toBe(0.5);
  list.place([0, 0, 0.25, 1], 2);
  list.place([0, 0, 0.25, 1], 2);
  expect([list.pictureAspect, list.revision]).toEqual([2, 1]);
  list.place([0.5, 0, 0.75, 1], 2);
  expect(list.revision).toBe(2);
});

it('keeps every field of version 1 in its JSON', () => {
  const list = listOf(['polygon', { texture: 'a.paa' }, TRIANGLE]);
  expect(frameToJson([list])).toMatchObject({
    version: 1,
    displays: [{ name: 'test', aspect: 1, area: [0, 0, 1, 1], colorSpace: 'linear', brightness: 1 }],
  });
  expect(itemsIn(list)).toMatchObject([{ texture: 'a.paa', textureMode: 'tint', color: [1, 0.5, 0.25, 1] }]);
});

it('leaves the noise of arithmetic and the sign of zero out of its JSON', () => {
  const [{ strokes }] = itemsIn(listOf(['line', {}, [0.1 + 0.2, -1e-12, 1, 1]]));
  expect(strokes[0][0]).toEqual([0.3, 0]);
});
