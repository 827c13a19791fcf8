import { readFileSync } from 'node:fs';
import { conformalOptics, drawableLods, findEye, readCockpit } from '@boresight/cockpit';
import { readFirstPose } from '@boresight/formats';
import { WorkspaceLoader } from '@boresight/workspace';
import { absolutePath, nodeFileSystem } from '@boresight/workspace/node';
import { expect, test } from 'vitest';
import { testData } from '../../../../testing/test-data.ts';
import { Project } from '../project.ts';
import { chosenCockpit } from './choose-seat.ts';

const near = (digits, ...parts) => parts.map((part) => expect.closeTo(part, digits));

test('seats the pilot of the Su-47', () => {
  const project = new Project(
    new WorkspaceLoader(nodeFileSystem, absolutePath(testData('corpus/su-47'))).load(),
  );
  const { model, eye, surfaces } = chosenCockpit(project, {}, []).view.plan;
  expect(model.parts.reduce((count, { mesh }) => count + mesh.indices.length / 3, 0)).toBe(6466);
  expect(model.proxies).toMatchObject([
    { name: 'pilot', frame: { origin: near(2.5, 0.001, 2.586, -6.027) } },
  ]);
  // Its own pose is not the one that its action leads to.
  expect(eye).toEqual({ basis: 'proxy', position: near(2, 0, 3.16, 6.008) });

  const { glass } = surfaces.find(({ isHud }) => isHud);
  expect(glass.topLeft).toEqual(near(3, -0.2075, 3.3223, 7.0537));
  const { pos0, pos10 } = conformalOptics(glass, [0, 3.16, 6.008]);
  expect(pos0).toEqual(near(2.5, 0.494, 0.53));
  expect([pos10[0] - pos0[0], pos10[1] - pos0[1]]).toEqual(near(2.5, 0.543, 0.734));
});

test("poses the F-35's pilot on its ejection seat", () => {
  const read = (file) => readFileSync(testData(`world/f-35-seat/${file}`));
  const lods = drawableLods(read('uksf_f35_ejection_seat.p3d'));
  const { proxies } = readCockpit(lods, {
    resolutions: [1100],
    hiddenSelections: [],
    lodsAt: () => undefined,
  });
  expect(proxies).toMatchObject([{ name: 'cargo', frame: { origin: near(2.5, 0.011, -0.454, -0.21) } }]);
  const proxy = { origin: [0, 0, 0], x: [1, 0, 0], y: [0, 1, 0], z: [0, 0, 1] };
  const head = readFirstPose(read('pilot.rtm')).get('head');
  expect(findEye({ proxy, head, surfaces: [] }).position).toEqual(near(2.5, 0.002, 0.521, -0.105));
});
