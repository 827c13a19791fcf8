import { join } from 'node:path';
import { Project } from '@boresight/project';
import { WorkspaceLoader } from '@boresight/workspace';
import { absolutePath, nodeFileSystem } from '@boresight/workspace/node';
import { figure } from './figures.ts';
import { APACHE, APACHE_MPD, type Benchmark } from './measure.ts';

export const pageDiscovery: Benchmark = async function* ({ corpus, runs }) {
  const addon = absolutePath(join(corpus, APACHE, APACHE_MPD));
  for (let run = 0; run < runs; run++) {
    const display = new Project(new WorkspaceLoader(nodeFileSystem, addon).load()).displays[0]!;
    // Builds the scene, which drawing needs anyway.
    display.elements();
    const startMs = performance.now();
    const pages = display.pages();
    const elapsedMs = performance.now() - startMs;
    const topCount = pages.filter(({ parent }) => !parent).length;
    yield figure(
      `Finding the MPD's ${topCount} pages, and ${pages.length - topCount} nested ones`,
      elapsedMs,
      'ms',
    );
  }
};
