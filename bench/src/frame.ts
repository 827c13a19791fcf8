import { readdirSync, readFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { Project, Shot } from '@boresight/project';
import { WorkspaceLoader } from '@boresight/workspace';
import { absolutePath, nodeFileSystem } from '@boresight/workspace/node';
import type { Page } from 'playwright-core';
import { openPage } from '../../packages/renderer/test/open-page.ts';
import { figure, median } from './figures.ts';
import type { Subject } from './frame-page.ts';
import type { Benchmark } from './measure.ts';

type Candidate = Omit<Subject, 'files'> & { readonly mod: string; readonly load: number };

const WARM_UP_FRAMES = 1500;
const FRAMES = 300;
const BASELINE_FRAMES = 100;

export const frame: Benchmark = async function* ({ corpus, runs }) {
  const { mod, display, page: pageName, load } = busiestPage(corpus);
  yield `${relative(corpus, mod)}, ${display}, page ${pageName}: ${load} points and letters`;
  const { page, errors, close } = await openPage(join(import.meta.dirname, 'frame-page.ts'));
  try {
    await page.evaluate(`harness.open(${JSON.stringify({ files: filesOf(mod), display, page: pageName })})`);
    const timed = async (way: string, frames: number): Promise<number> =>
      median(await page.evaluate(`harness.time("${way}", ${frames})`));
    await timed('changing', WARM_UP_FRAMES);
    await timed('plain', BASELINE_FRAMES);
    for (let run = 0; run < runs; run++) {
      const oursMs = await timed('changing', FRAMES);
      yield figure('A frame of the busiest page', oursMs, 'ms');
      yield figure('The same, in allocation', (await bytesPerFrame(page, 'changing')) / 1000, 'KB');
      yield figure('A frame whose sources have not changed', await timed('still', FRAMES), 'ms');
      yield figure(
        'A changing frame in plain PixiJS',
        (await timed('plain', BASELINE_FRAMES)) / oursMs,
        'times as long',
      );
    }
    if (errors.length > 0) throw new Error(errors.join('\n'));
  } finally {
    await close();
  }
};

function busiestPage(corpus: string): Candidate {
  const mods = readdirSync(corpus, { withFileTypes: true }).filter((entry) => entry.isDirectory());
  return mods.flatMap(({ name }) => candidatesIn(join(corpus, name))).sort((a, b) => b.load - a.load)[0]!;
}

function candidatesIn(mod: string): Candidate[] {
  if (!readdirSync(mod, { recursive: true, encoding: 'utf8' }).some((file) => /\.[ch]pp$/.test(file)))
    return [];
  const { displays } = new Project(new WorkspaceLoader(nodeFileSystem, absolutePath(mod)).load());
  return displays
    .filter((display) => !display.screenSize)
    .flatMap((display) =>
      display.pages().map(({ name, set }) => {
        const { items, itemCount, pathStarts } = new Shot([display], { set }).draw()[0]!;
        const load = items
          .slice(0, itemCount)
          .map(({ kind, text, firstPath, pathCount }) =>
            kind === 'text' ? text.length : pathStarts[firstPath + pathCount]! - pathStarts[firstPath]!,
          )
          .reduce((sum, one) => sum + one, 0);
        return { mod, display: display.name, page: name, load };
      }),
    );
}

export function filesOf(folder: string): Subject['files'] {
  const entries = readdirSync(folder, { recursive: true, withFileTypes: true }).filter((entry) =>
    entry.isFile(),
  );
  const paths = entries.map(({ parentPath, name }) => join(parentPath, name));
  return paths.map((path) => [relative(folder, path).replaceAll('\\', '/'), readFileSync(path, 'base64')]);
}

async function bytesPerFrame(page: Page, way: string): Promise<number> {
  const session = await page.context().newCDPSession(page);
  await session.send('HeapProfiler.startSampling', {
    samplingInterval: 64,
    includeObjectsCollectedByMajorGC: true,
    includeObjectsCollectedByMinorGC: true,
  });
  await page.evaluate(`harness.time("${way}", ${FRAMES})`);
  const { profile } = await session.send('HeapProfiler.stopSampling');
  // Only what lies under the frame's own function: waiting for the next one allocates too.
  const bytesUnder = ({ callFrame, selfSize, children }: typeof profile.head, isInside: boolean): number => {
    const counts = isInside || callFrame.functionName === way;
    return children.reduce((sum, child) => sum + bytesUnder(child, counts), counts ? selfSize : 0);
  };
  return bytesUnder(profile.head, false) / FRAMES;
}
