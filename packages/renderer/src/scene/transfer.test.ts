import { createAssets } from '@boresight/graphics';
import { expect, it } from 'vitest';
import { SceneReceiver, SceneSender } from './transfer.ts';

it('sends a mesh and its picture once for as long as they stay in the scene', async () => {
  const assets = createAssets({ read: () => undefined, fontFamily: () => undefined, onFault() {} });
  const texture = { width: 1, height: 1, rgba: Uint8Array.of(1, 2, 3, 255) };
  const [kept, passing] = [0, 1].map((at) => ({
    positions: Float32Array.of(at),
    material: { color: [1, 1, 1, 1], texture },
  }));
  const [sender, receiver, sky] = [new SceneSender(), new SceneReceiver(), { gradient: [], glows: [] }];
  async function send(...cockpit) {
    const packet = await sender.pack(
      { cockpit, screens: [], outside: { meshes: [], sky } },
      { lists: [], assets },
    );
    const sentCount = [...packet.meshes.values(), ...packet.pictures.values()].filter(Boolean).length;
    return {
      sentCount,
      meshes: receiver.unpack(structuredClone(packet)).cockpit.map(({ painted }) => painted),
    };
  }

  const [first, second, third] = [await send(kept, passing), await send(kept), await send(kept, passing)];
  expect([first, second, third].map(({ sentCount }) => sentCount)).toEqual([3, 0, 1]);
  expect(third.meshes[0]).toBe(first.meshes[0]);
  expect([...third.meshes[1].picture.rgba]).toEqual([1, 2, 3, 255]);
});
