import { pointOn } from '@boresight/graphics';
import { MemoryFileSystem, WorkspaceLoader } from '@boresight/workspace';
import { describe, expect, it } from 'vitest';
import { writeLods, writeOdol, writeRtm } from '../../../formats/test/index.ts';
import { Project } from '../project.ts';
import { RequestFiles } from '../request/request-files.ts';
import { renderInputOf, resolveShot } from '../request/resolve-shot.ts';

const near = (...parts) => parts.map((part) => expect.closeTo(part, 3));
const face = (texture, selection?) => ({
  corners: [
    [0, 0, -2],
    [1, 0, -2],
    [0, 1, -2],
  ],
  texture,
  selection,
});
/** Its right angle is not its first corner, as in real models. */
const proxy = (path, [x, y, z], back = 1) => ({
  corners: [
    [x, y + 2, z],
    [x, y, z],
    [x, y, z + back],
  ],
  selection: `proxy:${path}.001`,
});
const POINTS = { hud_tl: [0.1, 1.7, -1], hud_tr: [-0.1, 1.7, -1], hud_bl: [0.1, 1.5, -1] };
const model = (...faces) =>
  writeLods([
    { resolution: 1, faces: [face('outside.paa')] },
    { resolution: 1100, faces },
    { resolution: 1e15, namedPoints: POINTS },
  ]);
const PILOT = proxy('\\a3\\pilot', [0, 1, 0]);

const display = (name, body) =>
  `class ${name} { ${body} class Bones { class Path { type = vector; source = velocity; pos0[] = {0.5, 0.25}; pos10[] = {1, 0.75}; }; };
   class Draw { class Line { type = line; points[] = {{Path, 1}, {{1, 1}, 1}}; }; }; };`;
const corners = (name) => `topLeft = ${name}_tl; topRight = ${name}_tr; bottomLeft = ${name}_bl;`;
const config = (vehicle = '', rest = '') => `${rest} class CfgVehicles {
  class Jet { model = "\\m\\jet"; ${vehicle} class MFD {
    ${display('Visor', 'helmetMountedDisplay = 1;')} ${display('HUD', corners('hud'))}
    ${display('Left', corners('left'))} ${display('Right', corners('right'))} }; };
  class Heir: Jet {}; };`;

function view(files, request = {}) {
  const disk = new MemoryFileSystem({ '/m/config.cpp': config(), ...files });
  const project = new Project(new WorkspaceLoader(disk, '/m').load());
  const sized = resolveShot(
    project,
    { view: 'cockpit', terrain: 'flat', ...request },
    { files: new RequestFiles(disk, '/m') },
  );
  const { scene, options } = renderInputOf(sized);
  const { plan, notes } = sized.shot.cockpit.view;
  const screen = (name) => scene.screens.find((one) => one.name.endsWith(name));
  const textures = scene.cockpit.map(({ material }) => material.texture);
  return { project, scene, options, eye: plan.eye, notes: notes.join(' '), screen, textures };
}

describe('the model', () => {
  it("is the seat's LOD, with what is attached to it and without the proxies' triangles", () => {
    const { scene, textures } = view({
      '/m/jet.p3d': model(
        face('panel.paa'),
        PILOT,
        proxy('\\m\\seat', [1, 0, 0], -1),
        proxy('\\m\\gone', [0, 0, 0]),
      ),
      '/m/seat.p3d': writeLods([{ resolution: 1, faces: [face('seat.paa')] }]),
    });
    expect(textures).toEqual(['seat.paa', 'panel.paa']);
    // The seat is turned about, and put 1 m to the pilot's left.
    expect([...scene.cockpit[0].positions]).toEqual(near(-1, 0, -2, 0, 0, -2, -1, 1, -2));
  });

  it('ends a proxy that attaches its own model, and says so', () => {
    const { notes } = view({ '/m/jet.p3d': model(face('a.paa'), PILOT, proxy('\\m\\jet', [0, 0, 1])) });
    expect(notes).toContain('Some attached models are left out');
  });

  it('reports a damaged attachment, and draws the rest', () => {
    const { project, textures } = view({
      '/m/jet.p3d': model(face('a.paa'), PILOT, proxy('\\m\\seat', [0, 0, 0])),
      '/m/seat.p3d': 'MLOD',
    });
    expect(textures).toEqual(['a.paa']);
    expect(project.assetFaults).toMatchObject([
      { code: 'unreadable-model', message: expect.stringContaining('seat') },
    ]);
  });

  it("takes a hidden selection's texture from the state, then the config, then the model", () => {
    const files = {
      '/m/config.cpp': config(
        'hiddenSelections[] = {A, B, C}; hiddenSelectionsTextures[] = {"", "config.paa"};',
      ),
      '/m/jet.p3d': model(face('a.paa', 'a'), face('b.paa', 'b'), face('c.paa', 'c'), PILOT),
    };
    expect(view(files).textures).toEqual(['config.paa', 'c.paa']);
    const set = { hiddenSelection0: 'script.paa', HIDDENSELECTION2: '' };
    expect(view(files, { set }).textures).toEqual(['script.paa', 'config.paa']);
  });

  it('gives only its memory points if it is binarised', () => {
    const { textures, screen, eye } = view({ '/m/jet.p3d': writeOdol(POINTS) });
    expect(textures.filter(Boolean)).toEqual([]);
    expect(screen('HUD').quad).toEqual({
      topLeft: near(-0.1, 1.7, 1),
      right: near(0.2, 0, 0),
      down: near(0, -0.2, 0),
    });
    expect(eye).toEqual({ basis: 'screens', position: near(0, 1.65, 0.3) });
  });
});

describe('the eye', () => {
  const posed = {
    '/m/config.cpp': config(
      'driverAction = sit;',
      `class CfgMovesBasic { class ManActions { sit = seated; }; };
       class CfgMovesMaleSdr { class States { class sit { file = "\\m\\unused"; }; class seated { file = "\\m\\pose.rtm"; }; }; };`,
    ),
    '/m/jet.p3d': model(face('a.paa'), PILOT),
    '/m/pose.rtm': writeRtm({ head: [0, -0.2, 0.1] }),
  };
  const toml = (rest) => ({ ...posed, '/m/boresight.toml': `[[eye]]\nvehicle = "jet"\n${rest}` });

  it('is level with pos0 where there is only a proxy', () => {
    expect(view({ ...posed, '/m/pose.rtm': 'BMTR' }).eye).toEqual({
      basis: 'proxy',
      position: near(0, 1.65, -0.03),
    });
  });

  it("follows the seat's action to its pose", () => {
    expect(view(posed).eye).toEqual({ basis: 'pose', position: near(0, 1.51, -0.01) });
  });

  it("is the project file's first, for derived vehicles too", () => {
    const { eye } = view(toml('position = [0.1, 0.2, 1.6]'), { vehicle: 'Heir' });
    expect(eye).toEqual({ basis: 'project-file', position: near(0.1, 1.6, 0.2) });
    expect(view(toml('position = [0.1, -0.5, 0]\nfrom = "HUD_TL"')).eye.position).toEqual(near(0, 1.7, 0.5));
    expect(view(toml('position = [0, 0, 0]\nseat = "gunner"')).eye.basis).toBe('pose');
  });

  it.each([
    ['vehicle = "Jets"', ['Did you mean "Jet"?']],
    ['vehicle = "Jet"\nseat = "gunner"', ['Choose one of: driver']],
    ['vehicle = "Elsewhere"', []],
  ])('reports an entry with %s only if it was meant for this vehicle', (lines, helps) => {
    const { project } = view({ ...posed, '/m/boresight.toml': `[[eye]]\n${lines}\nposition = [0, 0, 0]` });
    expect(project.assetFaults.map(({ help }) => help)).toEqual(helps);
  });

  it('reports a faulty entry at its line, and falls back', () => {
    const { eye, project } = view(toml('position = [0, 0, 0]\nfrom = "nose"'));
    expect(eye.basis).toBe('pose');
    expect(project.assetFaults).toMatchObject([{ code: 'invalid-setting', location: { line: 4 } }]);
    expect(view(toml('position = [0, 0]')).project.workspace.diagnostics).toMatchObject([
      { location: { line: 3 } },
    ]);
  });
});

describe('without a model', () => {
  it('shows every surface at once, the screens apart and the helmet last', () => {
    const { scene, options, screen, notes } = view({});
    expect(options).toMatchObject({ width: 1280, height: 720 });
    expect(scene.screens.map(({ name, isOnTop }) => [name.split('/').pop(), isOnTop])).toEqual([
      ['HUD', false],
      ['Left', false],
      ['Right', false],
      ['Visor', true],
    ]);
    expect(pointOn(screen('Left').quad, 1, 0)[0]).toBeLessThan(screen('Right').quad.topLeft[0]);
    expect(screen('Left').quad.topLeft[1]).toBeLessThan(pointOn(screen('HUD').quad, 0, 1)[1]);
    const [, lowest, distance] = pointOn(screen('Left').quad, 0, 1);
    expect(-lowest / distance).toBeLessThan(scene.camera.tanHalfHeight + scene.camera.tanShiftDown);
    expect(pointOn(screen('HUD').quad, 0.5, 0.25).slice(0, 2)).toEqual(near(0, 0));
    expect(notes).toContain('proves nothing');
  });

  it('turns the helmet with the head, and leaves the panel', () => {
    const { scene, screen } = view({}, { set: { headYaw: 90, heading: 90, headUp: 0.1 } });
    expect(scene.camera.inAircraft).toMatchObject({ position: near(0, 0.1, 0), forward: near(1, 0, 0) });
    expect(scene.camera.inWorld.forward).toEqual(near(0, 0, -1));
    expect(pointOn(screen('Visor').quad, 0.5, 0.5)).toEqual(near(1, 0.1, 0));
    expect(screen('Left').quad).toEqual(view({}).screen('Left').quad);
  });
});

it('slides a collimated HUD over its real glass as far as the head moves', () => {
  const files = {
    '/m/config.cpp': config().replace(
      'topLeft = hud_tl;',
      'topLeft = hud_tl; enableParallax = 1; borderBottom = 0.5;',
    ),
    '/m/jet.p3d': model(face('a.paa'), PILOT),
  };
  const marker = (set) => {
    const { quad, lists } = view(files, { set }).screen('HUD');
    return pointOn(quad, lists[0].points[0], lists[0].points[1]);
  };
  const [right, up, forward] = marker({});
  expect(marker({ headRight: 0.02, headUp: 0.01 })).toEqual(near(right + 0.02, up + 0.01, forward));
});
