import { expect, it } from 'vitest';
import { fontFiles, GREEN, hosting, levelled, listOf, RED, TRIANGLE } from '../../test/hosting.ts';
import { copyList, FrameReceiver, FrameSender, frameToJson, storedTextureBytes } from '../index.ts';

/** Each is 2,048 bytes as it is stored. */
const FILES = { ...fontFiles('own'), a: levelled(64, RED), b: levelled(64, GREEN), c: levelled(64, RED) };

const facesOf = (...textures) => listOf(...textures.map((texture) => ['polygon', { texture }, TRIANGLE]));

function channel(budgetBytes = undefined) {
  const [sender, receiver] = [new FrameSender(budgetBytes), new FrameReceiver()];
  const usual = hosting(FILES).assets;
  return (list, assets = usual) => {
    const { packet, transfer } = sender.pack([list], assets);
    const received = structuredClone(packet, { transfer });
    return { packet: received, sent: [...received.textures.keys()], ...receiver.unpack(received) };
  };
}

it('carries every field of a list, and the font that it uses', () => {
  const list = listOf(
    ['line', { width: 3, lineType: 2, clip: [0.1, 0.2, 0.3, 0.4] }, [0, 0, 1, 1], [1, 0, 0, 1]],
    ['polygon', { texture: 'a' }, TRIANGLE],
    ['text', { text: 'AV', font: 'Own', align: 'left', isAlignedShort: true }, TRIANGLE],
  );
  list.aspect = 1.5;
  list.place([0, 0, 0.5, 1], 3);
  const { lists, assets, sent } = channel()(list);
  expect(frameToJson(lists)).toEqual(frameToJson([list]));
  expect([lists[0].pictureAspect, lists[0].items[2].isAlignedShort]).toEqual([3, true]);
  expect([assets.font('Own').kind, sent]).toEqual(['bitmap', ['a', 'own-01.paa']]);
});

it('sends nothing twice, until the project has new assets', () => {
  const send = channel();
  const list = facesOf('a');
  send(list);
  const again = send(list);
  expect([again.packet.lists, again.sent, again.lists[0].itemCount]).toEqual([[null], [], 1]);
  expect(send(facesOf('a', 'b')).sent).toEqual(['b']);
  expect(send(list, hosting(FILES).assets).sent).toEqual(['a']);
});

it('has the receiver forget its textures rather than outgrow the budget', () => {
  const send = channel(5000);
  send(facesOf('a', 'b'));
  const { assets } = send(facesOf('c'));
  expect([...'ac'].map((name) => assets.texture(name).kind)).toEqual(['placeholder', 'picture']);
});

it('reduces the textures of a frame that outgrows the budget alone', () => {
  const list = facesOf('a', 'b', 'c');
  expect(storedTextureBytes([list], hosting(FILES).assets)).toBe(3 * 2048);
  const { width, rgba } = channel(5000)(list).assets.texture('b').whole.pixels();
  expect([width, ...rgba.subarray(0, 4)]).toEqual([16, 0, 255, 0, 255]);
});

it('copies a list, so that the original can be refilled', () => {
  const list = facesOf('a');
  const [copy, json] = [copyList(list), frameToJson([list])];
  list.clear();
  list.addPoint(9, 9);
  expect(frameToJson([copy])).toEqual(json);
});
