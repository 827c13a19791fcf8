import { walkElements } from '@boresight/parser';
import { Project } from '@boresight/project';
import { WorkspaceLoader } from '@boresight/workspace';
import { absolutePath, nodeFileSystem } from '@boresight/workspace/node';
import { expect, it, vi } from 'vitest';
import { testData } from '../../../../../testing/test-data.ts';
import { drawnCoordinates, worstMiss } from '../../../test/nudging.ts';
import { Documents } from '../documents.ts';
import { localStore } from '../local-store.ts';
import { literalsOf } from './literals.ts';

vi.stubGlobal('addEventListener', () => {});
vi.stubGlobal('removeEventListener', () => {});

const OFFSET = [0.013, -0.007] as const;
const ELEMENTS_TRIED = 60;

it.each(['ah-64d/addons/fza_ah64_mpd', 'uksf-air', 'su-47', 'pilot-displays'])(
  'what may be nudged in %s moves by the offset',
  async (mod) => {
    const overlay = new Map();
    const loader = new WorkspaceLoader(nodeFileSystem, absolutePath(testData('corpus', mod)), { overlay });
    const documents = new Documents(
      localStore(mod, async (file) => nodeFileSystem.read(file)),
      (file, text) => (text === undefined ? overlay.delete(file) : overlay.set(file, text)),
    );
    const { displays, workspace } = new Project(loader.load());
    const leaves = displays
      .filter((display) => display.scene)
      .flatMap((display) =>
        walkElements(display.scene.draw).map(({ type, path }) => ({ display, type, path })),
      )
      .filter(({ type }) => type !== 'group');
    const stride = Math.ceil(leaves.length / ELEMENTS_TRIED);

    let movedCount = 0;
    for (const { display, path } of leaves.filter((_, at) => at % stride === 0)) {
      const situation = { set: display.reveal(path, { roll: 10 }) ?? {}, timeSeconds: 0 };
      const before = drawnCoordinates(display, path, situation);
      const literals = literalsOf(display, path, situation, (file) => workspace.sourceText(file));
      if (before.length === 0 || !literals.canMove) continue;

      expect(await documents.nudge(literals, ...OFFSET), path).toBe(true);
      const moved = new Project(loader.load()).displays.find(({ name }) => name === display.name);
      expect(worstMiss(before, drawnCoordinates(moved, path, situation), OFFSET), path).toBeLessThan(3e-4);
      documents.undo();
      expect(overlay.size).toBe(0);
      movedCount++;
    }
    expect(movedCount).toBeGreaterThan(3);
  },
);
