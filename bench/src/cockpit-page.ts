// Runs in the browser.
import { Project, RequestFiles, resolveShot, type Shot } from '@boresight/project';
import { type PaintedScene, SceneReceiver, SceneSender } from '@boresight/renderer';
import { SceneView } from '@boresight/renderer/three';
import { WorkspaceLoader } from '@boresight/workspace';
import { type SentFiles, unpackFiles } from './sent-files.ts';

const VIEWPORT = { width: 1280, height: 720 };
const FRAME_SECONDS = 1 / 120;

const canvas = document.body.appendChild(document.createElement('canvas'));
const view = await SceneView.create(canvas);
// WebGL in software would fill its pixels on the cores that are being timed, which a GPU does not.
const gl = canvas.getContext('webgl2')!;
gl.enable(gl.RASTERIZER_DISCARD);
const [sender, receiver] = [new SceneSender(), new SceneReceiver()];
let project: Project;
let shot: Shot;
let panel: PaintedScene;

async function drawWhole(timeSeconds: number): Promise<PaintedScene> {
  const frame = { lists: shot.draw(timeSeconds), assets: project.assets };
  const scene = receiver.unpack(await sender.pack(shot.sceneAt(timeSeconds, frame.lists)!, frame));
  view.draw(scene, frame, VIEWPORT);
  return scene;
}

const WAYS = {
  surfaces: (timeSeconds: number): void =>
    view.draw(panel, { lists: shot.draw(timeSeconds), assets: project.assets }, VIEWPORT),
  whole: drawWhole,
};

const harness = {
  /** Gives how many surfaces the pilot has, and how many of their layers change from one frame to the next. */
  async open(sent: SentFiles): Promise<[surfaces: number, changing: number]> {
    const files = unpackFiles(sent);
    project = new Project(new WorkspaceLoader(files, '/mod').load());
    const request = { view: 'cockpit', seat: 'driver', scenario: 'climbing-turn' } as const;
    ({ shot } = resolveShot(project, request, { files: new RequestFiles(files, '/mod') }));
    panel = { ...(await drawWhole(1)), outside: [] };
    await view.whenComplete();
    const revisions = shot.draw(1).map(({ revision }) => revision);
    const changing = shot.draw(1 + FRAME_SECONDS).filter(({ revision }, at) => revision !== revisions[at]);
    return [panel.screens.length, changing.length];
  },

  /** The script time of each frame, in milliseconds. */
  async time(way: keyof typeof WAYS, frames: number): Promise<number[]> {
    const times: number[] = [];
    while (times.length < frames) {
      await new Promise(requestAnimationFrame);
      const startMs = performance.now();
      await WAYS[way](1 + times.length * FRAME_SECONDS);
      times.push(performance.now() - startMs);
    }
    return times;
  },
};

Object.assign(window, { harness });
