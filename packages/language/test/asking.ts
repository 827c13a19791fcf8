import { applyEdits, editsByFile } from '@boresight/base';
import { writeMlod } from '@boresight/formats/testing';
import { Project } from '@boresight/project';
import { MemoryFileSystem, WorkspaceLoader } from '@boresight/workspace';
import { LanguageService } from '../src/index.ts';

type Files = Record<string, string | Uint8Array>;

export const BONES = `class Nose { type = fixed; pos[] = {0.5, 0.5}; };
class Tail: Nose {};`;

/** A jet whose `Bones` and `Draw` are each in a file of their own. */
export const JET: Files = {
  $PBOPREFIX$: 'z\\jet',
  'config.cpp': `#include "macros.hpp"
class CfgPatches { class jet {}; };
class CfgVehicles { class Jet {
  model = "\\z\\jet\\jet.p3d";
  defaultUserMFDvalues[] = {0, 7};
  class MFD { class HUD {
    #include "display.hpp"
    class Bones {
      #include "bones.hpp"
    };
    class Draw {
      #include "draw.hpp"
    };
  }; };
}; };
#include "dialog.hpp"`,
  'macros.hpp': `#define HALF (1 / 2)
#define SLOT 3
#define DOT(name,bone) class name { type = line; points[] = {{bone, 1}, {bone, {0, 0.1}, 1}}; };`,
  'display.hpp': '',
  'bones.hpp': BONES,
  'draw.hpp': '',
  'dialog.hpp': '',
  'stringtable.xml': '<Project>\n<Key ID="STR_jet_Fuel"><English>FUEL</English></Key></Project>',
  'data/arrow.paa': '',
  'jet.p3d': writeMlod({ hud_tl: [0, 1, 0] }),
};

export function projectOf(files: Files): Project {
  const entries = Object.entries({ ...JET, ...files }).map(([file, held]) => [`/mod/${file}`, held]);
  return new Project(new WorkspaceLoader(new MemoryFileSystem(Object.fromEntries(entries)), '/mod').load());
}

/** A `|` in one of the files is the cursor. Text alone is `draw.hpp`. */
export function ask(given: Files | string) {
  const files = typeof given === 'string' ? { 'draw.hpp': given } : given;
  const [name, text] =
    Object.entries(files).find(([, held]) => held.includes('|')) ?? Object.entries(files)[0];
  const project = projectOf({ ...files, [name]: text.replace('|', '') });
  const textOf = (file) => project.workspace.sourceText(file);
  return {
    service: new LanguageService(project),
    at: [`/mod/${name}`, text.indexOf('|')] as [string, number],
    /** Such as `bones.hpp:1 Nose`. */
    shown: (places) =>
      places.map(({ file, line, offset, length }) =>
        `${file.slice('/mod/'.length)}:${line} ${textOf(file).slice(offset, offset + length)}`.trim(),
      ),
    applied: (edits) =>
      Object.fromEntries(
        [...editsByFile(edits)].map(([file, own]) => [
          file.slice('/mod/'.length),
          applyEdits(textOf(file), own),
        ]),
      ),
  };
}

export const dialog = (control: string): Files => ({
  'dialog.hpp': `class RscText;\nclass Panel { idd = 1; class Controls {\n${control}\n}; };`,
});
