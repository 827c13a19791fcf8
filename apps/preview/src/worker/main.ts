import { locate } from '@boresight/base';
import type { MapArea } from '@boresight/cockpit';
import {
  type DisplayEvent,
  type ElementNode,
  mergeStates,
  type Reaction,
  type State,
} from '@boresight/display';
import { type Controls, fly, stateAt } from '@boresight/flight';
import { loadFontParser, type Picture } from '@boresight/graphics';
import {
  type Capture,
  type Changes,
  LiveSession,
  type PageBand,
  Profiler,
  type ProjectVersion,
  type Reload,
  respondIn,
  type ShotRequest,
  type SlowFrameSearch,
  valuesWrittenFor,
  type WrittenValue,
} from '@boresight/project';
import type { UserAction } from '@boresight/scripts';
import { expose, proxy } from 'comlink';
import type { Effects, Form, Frames, PlanReply, PlanRequest } from '../drawing/protocol.ts';
import type { Patch } from '../editor/step.ts';
import { browserCache } from '../remote/browser-cache.ts';
import { filesServedTo } from '../remote/remote-file-system.ts';
import type { RunControls, RunReport } from '../scripts/protocol.ts';
import type { Chart } from '../world/chart.ts';
import type { Newcomer, SvgRequest } from './adding.ts';
import { BlobFileSystem } from './blob-file-system.ts';
import { bandsOf, contentsOf } from './contents.ts';
import { frameOf, readingsOf, requestOf, shotAt } from './frames.ts';
import { LanguageApi } from './language.ts';
import { nodeAt } from './node-at.ts';
import { overlayAfter } from './overlay-after.ts';
import type {
  Contents,
  ElementRef,
  FrameReply,
  FrameRequest,
  Load,
  Moment,
  Origin,
  Problem,
  Readings,
  Source,
} from './protocol.ts';
import type { SampleRequest } from './samples.ts';
import { keysDrivenBy } from './scenarios.ts';
import { modelBehind } from './seat-facts.ts';
import { withSourceLine } from './source-line.ts';
import { takingTurns } from './taking-turns.ts';
import { openTerrainFile } from './terrain-files.ts';

let session: LiveSession | undefined;
let contents: Contents | undefined;

/** What the page needs to know of a reload, as plain data. */
async function loadOf({ files, latest }: LiveSession, { drawn, breakage }: Reload): Promise<Load> {
  if (drawn) {
    if (drawn.project.workspace.settings.fonts.length > 0) await loadFontParser();
    contents = contentsOf(drawn, files, contents);
    return { contents };
  }
  if (!breakage.canBeDrawn) return { breakage };
  return { breakage: { ...breakage, problem: withSourceLine(breakage.problem, latest!.workspace) } };
}

/** Answers from the project that is drawn. The page may ask just as another is being opened, and gets nothing. */
const fromDrawn =
  <Question extends unknown[], Answer>(answer: (version: ProjectVersion, ...question: Question) => Answer) =>
  async (...question: Question): Promise<Awaited<Answer> | undefined> =>
    session?.drawn && (await answer(session.drawn, ...question));

const drawing = (): Promise<typeof import('./drawing.ts')> => import('./drawing.ts');
const scripts = (): Promise<typeof import('./scripts.ts')> => import('./scripts.ts');

/** What only some panels need is imported when they ask, to keep the first picture quick. */
const api = {
  async open(source: Source, onProgress: (step: string) => void): Promise<Load> {
    session = undefined;
    contents = undefined;
    const cache = source.kind === 'server' && source.usesCache ? await browserCache() : undefined;
    session =
      source.kind === 'server'
        ? new LiveSession(filesServedTo(source.pageUrl, cache?.parts), source.path, {
            ...source.options,
            choice: source.choice,
            isRestricted: source.isRestricted,
            cache: cache?.values,
            onProgress,
          })
        : new LiveSession(new BlobFileSystem(source.files), source.path, { onProgress });
    return loadOf(session, session.load());
  },
  async update(changes: Changes): Promise<Load | undefined> {
    const reload = session?.update(changes);
    return session && reload && loadOf(session, reload);
  },
  acceptBreakage: async (): Promise<Load | undefined> => session && loadOf(session, session.drawLatest()),
  texturePaths: fromDrawn(({ project }): readonly string[] => project.workspace.texturePaths()),
  /** The files that the project was read from, less archives. */
  looseFiles: fromDrawn(({ project }): Map<string, Uint8Array> => {
    const files = project.workspace.dependencies().files.filter((file) => !/\.[pe]bo$/i.test(file));
    return new Map(
      files.flatMap((file) => [session!.files.read(file)].flatMap((bytes) => (bytes ? [[file, bytes]] : []))),
    );
  }),
  read: (file: string): Uint8Array | undefined => session?.files.read(file),

  language: proxy(new LanguageApi(() => session?.latest)),

  /** Of the files as they are now, even while an older version is drawn. */
  async problems(displayNames: readonly string[]): Promise<Problem[]> {
    const project = session?.latest;
    if (!project) return [];
    const displays = project.displays.filter(({ name }) => displayNames.includes(name));
    return (await import('./problems.ts')).problemsOf(project, displays);
  },

  frame: fromDrawn((version, request: FrameRequest): Promise<FrameReply> => frameOf(version, request)),
  modelBehind: fromDrawn(
    (version, request: ShotRequest): Promise<Picture | undefined> => modelBehind(version.resolve(request)),
  ),
  readings: fromDrawn(
    (version, moment: Moment, wantsAll: boolean): Readings => readingsOf(version, moment, wantsAll),
  ),
  bands: fromDrawn((version, displays: readonly string[]): readonly PageBand[] => bandsOf(version, displays)),
  /** The names of the surfaces, grouped by their look. A save cuts it short, and then it gives nothing. */
  lookAlikes: fromDrawn(async (version): Promise<string[][] | undefined> => {
    const { lookAlikes } = version.project;
    const pause = takingTurns();
    while (lookAlikes.sortNext()) {
      await pause();
      if (session?.drawn !== version) return undefined;
    }
    return lookAlikes.groups().map((alike) => alike.map(({ name }) => name));
  }),
  elements: fromDrawn(
    (version, display: string): readonly ElementNode[] => version.display(display)?.elements() ?? [],
  ),
  reveal: fromDrawn((version, { display, path }: ElementRef, from: State): State | undefined =>
    version.display(display)?.reveal(path, from),
  ),

  respond: fromDrawn((version, moment: Moment, event: DisplayEvent): Reaction | undefined =>
    respondIn(shotAt(version, moment).shot, event, moment.set, moment.timeSeconds),
  ),

  isWorthRunningScripts: async (displays: readonly string[]): Promise<boolean> =>
    session?.isWorthRunningScripts(displays, takingTurns()) ?? false,
  act: fromDrawn((version, moment: Moment, action: UserAction): void =>
    version.act(requestOf(moment), moment, action),
  ),
  restartScripts: fromDrawn(({ scripts }): void => scripts?.restart()),
  /** Tells whether the files have changed since the scripts started. */
  rerunScripts: fromDrawn(
    ({ scripts, project }): boolean => scripts?.catchUpWith(project.workspace) ?? false,
  ),
  setupOfActions: fromDrawn(
    ({ scripts }, timeSeconds: number): string => scripts?.setupUntil(timeSeconds) ?? '',
  ),
  runControls: fromDrawn(
    async (version, watched: readonly string[]): Promise<RunControls | undefined> =>
      (await scripts()).controlsOf(version, watched),
  ),
  runReport: fromDrawn(
    async (version): Promise<RunReport | undefined> => (await scripts()).reportOf(version),
  ),
  hasOverlay: fromDrawn((version, path: string): boolean => version.overlayAt(path) !== undefined),
  overlayAfter: fromDrawn(overlayAfter),
  writtenValues: fromDrawn((version, moment: Moment, { display, path }: ElementRef): WrittenValue[] => {
    const found = version.display(display);
    return found ? valuesWrittenFor(shotAt(version, moment).shot, found, path, moment.timeSeconds) : [];
  }),

  keysDrivenBy: fromDrawn((version, name: string): string[] =>
    keysDrivenBy(version.resolve({ displays: [], scenario: name }).shot.scenario),
  ),
  stillState: fromDrawn((version, moment: Moment): State => {
    const { shot } = shotAt(version, moment);
    return shot.scenario
      ? mergeStates(stateAt(shot.scenario, moment.timeSeconds, shot), moment.set)
      : moment.set;
  }),
  fly: fromDrawn(
    (version, moment: Moment, controls: Controls, seconds: number): State =>
      fly(moment.set, controls, seconds, shotAt(version, moment).shot.terrain),
  ),

  openTerrain: fromDrawn(openTerrainFile),
  chart: fromDrawn(async (version, moment: Moment): Promise<Chart> => {
    const { chartOf } = await import('../world/charting.ts');
    return chartOf(shotAt(version, moment).shot.situationAt(moment.timeSeconds));
  }),
  mapPicture: fromDrawn(async (version, moment: Moment, area: MapArea): Promise<Picture | undefined> => {
    const { mapPicture } = await import('../world/charting.ts');
    return mapPicture(shotAt(version, moment).shot.situationAt(moment.timeSeconds), area);
  }),

  /** Without a path, of the display itself. */
  origin: fromDrawn((version, name: string, path?: string): Origin | undefined => {
    const display = version.display(name);
    if (path === undefined) return display && { location: locate(display.span) };
    const found = display?.classAt(path);
    if (!found) return undefined;
    const type = nodeAt(display!.elements(), path)?.type ?? found.text('type');
    return { parentName: found.parentName, type, location: locate(found) };
  }),

  thumbnail: fromDrawn(
    async (version, displays: readonly string[], set: State, side: number): Promise<Picture> => {
      const { thumbnail } = await import('./pictures.ts');
      return thumbnail(version, displays, set, side);
    },
  ),
  samplePicture: async (request: SampleRequest, side: number): Promise<Picture> =>
    (await import('./samples.ts')).pictureOfSample(request, side),
  patchToAdd: fromDrawn(async (version, into: ElementRef, newcomer: Newcomer) =>
    (await import('./adding.ts')).patchToAdd(version, into, newcomer),
  ),
  svgFor: fromDrawn(async (version, request: SvgRequest) =>
    (await import('./adding.ts')).svgFor(version, request),
  ),
  contactSheet: fromDrawn(async (version, displays: readonly string[]): Promise<Blob> => {
    const { sheetOf } = await import('./pictures.ts');
    return sheetOf(version, displays);
  }),
  profile: fromDrawn((version, moment: Moment, search?: SlowFrameSearch): Capture | undefined => {
    const profiler = new Profiler(shotAt(version, moment).shot, () => performance.now());
    return search ? profiler.firstSlowFrame(search) : profiler.capture(moment.timeSeconds);
  }),

  plan: fromDrawn(
    async (version, request: PlanRequest): Promise<PlanReply> => (await drawing()).plan(version, request),
  ),
  effectsOf: async (id: number, patch?: Patch): Promise<Effects | undefined> =>
    session && (await drawing()).effectsOf(session, id, patch),
  form: fromDrawn(
    async (version, display: string, paths: readonly string[], moment: Moment): Promise<Form | undefined> =>
      (await drawing()).form(version, display, paths, moment),
  ),
  frames: fromDrawn(
    async (version, display: string, moment: Moment, selected?: string): Promise<Frames> =>
      (await drawing()).frames(version, display, moment, selected),
  ),
};

export type WorkerApi = typeof api;

expose(api);
