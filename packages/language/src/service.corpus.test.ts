import { join } from 'node:path';
import { applyEdits, editsByFile, locate } from '@boresight/base';
import { frameToJson } from '@boresight/graphics';
import { LiveSession } from '@boresight/project';
import { absolutePath, nodeFileSystem } from '@boresight/workspace/node';
import { describe, expect, test } from 'vitest';
import { testData } from '../../../testing/test-data.ts';
import { CannotEdit, LanguageService } from './index.ts';

const CORPUS = testData('corpus');
const MODS = ['ah-64d/addons/fza_ah64_mpd', 'agm', 'pilot-displays', 'su-47', 'uksf-air'];
const PLACES_PER_FILE = 3;

function open(mod) {
  const session = new LiveSession(nodeFileSystem, absolutePath(join(CORPUS, mod)), { game: false });
  session.load();
  return session;
}

describe.each(MODS)('%s', (mod) => {
  test('has an answer anywhere, at places that lie in their files', () => {
    const project = open(mod).latest;
    const service = new LanguageService(project);
    const { workspace } = project;
    const files = new Set(
      workspace.config.declarations.flatMap(({ headers }) => [...(headers?.().files ?? [])]),
    );
    let helped = 0;
    for (const file of files) {
      const { length } = workspace.sourceText(file) ?? '';
      const places = [
        ...service.outline(file).map(({ wholePlace }) => wholePlace),
        ...service.swatches(file).map(({ place }) => place),
      ];
      for (let step = 0; step <= PLACES_PER_FILE; step++) {
        const offset = Math.floor((length * step) / PLACES_PER_FILE);
        helped += Number(service.hover(file, offset) !== undefined);
        expect(service.complete(file, offset).typedLength).toBeLessThanOrEqual(offset);
        places.push(...service.definitions(file, offset));
      }
      expect(places.filter((one) => one.offset + one.length > workspace.sourceText(one.file).length)).toEqual(
        [],
      );
    }
    expect(helped).toBeGreaterThan(0);
  });

  test('draws the same after a bone is renamed, and finds no new fault', async () => {
    const session = open(mod);
    const { displays, workspace } = session.latest;
    const service = new LanguageService(session.latest);
    const display = displays.find(({ configClass }) => configClass.child('Bones')?.ownClasses().length);
    const edits = display.configClass
      .child('Bones')
      .ownClasses()
      .slice(0, 4)
      .flatMap((bone, at) => {
        const { file, offset } = locate(bone).macros.at(-1) ?? locate(bone);
        try {
          return service.rename(file, offset, `Renamed${at}`);
        } catch (error) {
          if (error instanceof CannotEdit) return [];
          throw error;
        }
      });
    const lookOf = (project) =>
      project.displays.map((one) => [
        one.diagnostics().map(({ code }) => code),
        frameToJson([one.draw({ set: one.complete({}).set, timeSeconds: 0 })]),
      ]);
    const before = lookOf(session.latest);
    const texts = [...editsByFile(edits)].map(([file, own]) => [
      file,
      applyEdits(workspace.sourceText(file), own),
    ]);
    session.update({ paths: [], edits: new Map(texts) });
    expect(edits.length).toBeGreaterThan(1);
    expect(lookOf(session.latest)).toEqual(before);
  });
});
