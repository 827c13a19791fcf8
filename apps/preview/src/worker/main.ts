import { locate } from '@boresight/base';
import {
  type DisplayEvent,
  type ElementNode,
  mergeStates,
  type Reaction,
  type State,
} from '@boresight/display';
import { stateAt } from '@boresight/flight';
import type { Picture } from '@boresight/graphics';
import { type Capture, type PageBand, Profiler, type SlowFrameSearch } from '@boresight/project';
import { expose } from 'comlink';
import type { Literals } from '../editor/nudge/literals.ts';
import { browserCache } from '../remote/browser-cache.ts';
import { RemoteFileSystem } from '../remote/remote-file-system.ts';
import { BlobFileSystem } from './blob-file-system.ts';
import { frameOf, readingsOf } from './frames.ts';
import { problemsOf } from './problems.ts';
import type {
  Changes,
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
import { keysDrivenBy } from './scenarios.ts';
import { Session } from './session.ts';
import type { Studio } from './studio.ts';
import { takingTurns } from './taking-turns.ts';

let session: Session | undefined;

/** Answers from the project that is drawn. The page may ask just as another is being opened, and gets nothing. */
const fromStudio =
  <Question extends unknown[], Answer>(answer: (studio: Studio, ...question: Question) => Answer) =>
  async (...question: Question): Promise<Awaited<Answer> | undefined> =>
    session?.studio && (await answer(session.studio, ...question));

/** What only some panels need is imported when they ask, to keep the first picture quick. */
const api = {
  async open(source: Source, onProgress: (step: string) => void): Promise<Load> {
    session = undefined;
    const cache = source.kind === 'server' && source.usesCache ? await browserCache() : undefined;
    session =
      source.kind === 'server'
        ? new Session(new RemoteFileSystem(), source.path, { ...source.options, cache, onProgress })
        : new Session(new BlobFileSystem(source.files), source.path, { onProgress });
    return session.load();
  },
  update: (changes: Changes): Load | undefined => session?.update(changes),
  acceptBreakage: (): Load | undefined => session?.drawLatest(),
  read: (file: string): Uint8Array | undefined => session?.files.read(file),

  /** Of the files as they are now, even while an older version is drawn. */
  async problems(displayNames: readonly string[]): Promise<Problem[]> {
    const project = session?.latest;
    if (!project) return [];
    const displays = project.displays.filter(({ name }) => displayNames.includes(name));
    return problemsOf(project, displays);
  },

  frame: fromStudio((studio, request: FrameRequest): FrameReply => frameOf(studio, request)),
  readings: fromStudio(
    (studio, moment: Moment, wantsAll: boolean): Readings => readingsOf(studio, moment, wantsAll),
  ),
  bands: fromStudio((studio, displays: readonly string[]): readonly PageBand[] => studio.bands(displays)),
  /** The names of the surfaces, grouped by their look. A save cuts it short, and then it gives nothing. */
  lookAlikes: fromStudio(async (studio): Promise<string[][] | undefined> => {
    const { lookAlikes } = studio.project;
    const pause = takingTurns();
    while (lookAlikes.sortNext()) {
      await pause();
      if (session?.studio !== studio) return undefined;
    }
    return lookAlikes.groups().map((alike) => alike.map(({ name }) => name));
  }),
  elements: fromStudio(
    (studio, display: string): readonly ElementNode[] => studio.display(display)?.elements() ?? [],
  ),
  reveal: fromStudio((studio, { display, path }: ElementRef, from: State): State | undefined =>
    studio.display(display)?.reveal(path, from),
  ),

  respond: fromStudio(
    (studio, { displays, set, scenario, timeSeconds }: Moment, event: DisplayEvent): Reaction | undefined =>
      studio
        .displays(displays)[0]
        ?.respond?.(event, { set, scenario: studio.scenario(scenario).scenario, timeSeconds }),
  ),

  keysDrivenBy: fromStudio((studio, name: string): string[] => keysDrivenBy(studio.scenario(name).scenario)),
  stillState: fromStudio((studio, moment: Moment): State => {
    const { scenario } = studio.shot(moment);
    return scenario ? mergeStates(stateAt(scenario, moment.timeSeconds), moment.set) : moment.set;
  }),

  /** Without a path, of the display itself. */
  origin: fromStudio((studio, name: string, path?: string): Origin | undefined => {
    const display = studio.display(name);
    if (path === undefined) return display && { location: locate(display.span) };
    const found = display?.classAt(path);
    if (!found) return undefined;
    return { parentName: found.parentName, type: found.text('type'), location: locate(found) };
  }),

  thumbnail: fromStudio(
    async (studio, displays: readonly string[], set: State, side: number): Promise<Picture> => {
      const { thumbnail } = await import('./pictures.ts');
      return thumbnail(studio, displays, set, side);
    },
  ),
  contactSheet: fromStudio(async (studio, displays: readonly string[]): Promise<Blob> => {
    const { sheetOf } = await import('./pictures.ts');
    return sheetOf(studio, displays);
  }),
  profile: fromStudio((studio, moment: Moment, search?: SlowFrameSearch): Capture | undefined => {
    const profiler = new Profiler(studio.shot(moment), () => performance.now());
    return search ? profiler.firstSlowFrame(search) : profiler.capture(moment.timeSeconds);
  }),

  literals: fromStudio(async (studio, element: ElementRef, moment: Moment): Promise<Literals | undefined> => {
    const { literalsOf } = await import('../editor/nudge/literals.ts');
    const display = studio.display(element.display);
    const situation = studio.shot(moment).situationAt(moment.timeSeconds);
    const { workspace } = studio.project;
    return display && literalsOf(display, element.path, situation, (file) => workspace.sourceText(file));
  }),
};

export type WorkerApi = typeof api;

expose(api);
