// Runs in the browser.
import { BUILT_IN_SCENARIOS, type Display, type Scenario, type State } from '@boresight/display';
import type { Assets, DrawList } from '@boresight/graphics';
import { Project, Shot } from '@boresight/project';
import { DisplayView } from '@boresight/renderer/webgl';
import { WorkspaceLoader } from '@boresight/workspace';
import { plainPixi } from './plain-pixi.ts';
import { type SentFiles, unpackFiles } from './sent-files.ts';

export interface Subject {
  readonly files: SentFiles;
  readonly display: string;
  readonly page: string;
}

const VIEWPORT = { width: 512, height: 512 };
const FRAME_SECONDS = 1 / 120;
const DRIFT = 1e-4;

const view = await DisplayView.create(document.body.appendChild(document.createElement('canvas')));
const drawPlainly = await plainPixi(VIEWPORT.width);
// WebGL in software would fill its pixels on the cores that are being timed, which a GPU does not.
for (const canvas of document.querySelectorAll('canvas')) {
  const gl = canvas.getContext('webgl2')!;
  gl.enable(gl.RASTERIZER_DISCARD);
}
const lists: DrawList[] = [];
let display: Display;
let assets: Assets;
let situation: { set: State; scenario: Scenario | undefined; timeSeconds: number };

function advance(): void {
  situation.timeSeconds += FRAME_SECONDS;
  lists[0] = display.draw(situation);
}

const WAYS = {
  changing(): void {
    advance();
    if (!view.draw(lists, assets, VIEWPORT)) throw new Error('The frame did not change');
  },
  still(): void {
    lists[0] = display.draw(situation);
    if (view.draw(lists, assets, VIEWPORT)) throw new Error('The frame was drawn again');
  },
  plain(): void {
    advance();
    drawPlainly(lists[0]!);
  },
};

/** A turn, in which one user value also drifts: too little to change the page, but enough to draw it anew. */
function restless(set: State): Scenario {
  const turn = BUILT_IN_SCENARIOS.find(({ name }) => name === 'climbing-turn')!;
  const still = { set, timeSeconds: 0 };
  const users = display.inputs(still).filter(({ key }) => /^user\d+$/i.test(key));
  const key = users.sort((a, b) => a.readers.length - b.readers.length)[0]?.key ?? 'user0';
  const from = Number(display.read(still)[key] ?? 0);
  const keyframes = [...turn.keyframes, { time: turn.duration, set: { [key]: from + DRIFT } }];
  return { ...turn, set: { ...turn.set, ...set, [key]: from }, keyframes };
}

const harness = {
  async open(subject: Subject): Promise<void> {
    const files = unpackFiles(subject.files);
    const project = new Project(new WorkspaceLoader(files, '/mod').load());
    display = project.displays.find(({ name }) => name === subject.display)!;
    assets = project.assets;
    situation = {
      set: {},
      scenario: restless(new Shot([display], { page: subject.page }).set),
      timeSeconds: 1,
    };
    WAYS.changing();
    await view.whenComplete();
  },

  /** The script time of each frame, in milliseconds. */
  async time(way: keyof typeof WAYS, frames: number): Promise<number[]> {
    if (way !== 'still') situation.timeSeconds = 0;
    const times: number[] = [];
    while (times.length < frames) {
      await new Promise(requestAnimationFrame);
      const startMs = performance.now();
      WAYS[way]();
      times.push(performance.now() - startMs);
    }
    return times;
  },
};

Object.assign(window, { harness });
