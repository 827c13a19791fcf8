import { readFileSync } from 'node:fs';
import { FrameReceiver, FrameSender, measureText, outlineOf } from '@boresight/graphics';
import { Project, Shot } from '@boresight/project';
import { renderPixels } from '@boresight/renderer/node';
import { MemoryFileSystem, WorkspaceLoader } from '@boresight/workspace';
import { expect, it } from 'vitest';
import { assetHashOf } from './asset-hashes.ts';

const FONT = readFileSync(
  new URL(
    '../../../graphics/node_modules/@fontsource/noto-sans-symbols-2/files/noto-sans-symbols-2-symbols-400-normal.woff',
    import.meta.url,
  ),
);
/** None of the stand-ins has it, and it is solid in the middle, where the box for a missing letter is empty. */
const SPADE = '♠';
const DISPLAY = `class Bones {}; class Draw { class Name {
  type = text; source = userText; sourceIndex = 0; align = center;
  pos[] = {{0.5, 0}, 1}; right[] = {{1.5, 0}, 1}; down[] = {{0.5, 1}, 1};
}; };`;

function open(toml, font = FONT) {
  const files = new MemoryFileSystem({
    '/mod/hud.hpp': DISPLAY,
    '/mod/boresight.toml': toml,
    '/fonts/cards.woff': font,
  });
  const loader = new WorkspaceLoader(files, '/mod/hud.hpp');
  const project = new Project(loader.load());
  return { files, loader, project, lists: new Shot(project.displays, { set: { userText0: SPADE } }).draw() };
}

async function isMiddleLit(lists, assets) {
  const { rgba } = await renderPixels(lists, assets, { width: 64, height: 64, background: [0, 0, 0, 1] });
  return rgba[4 * (34 * 64 + 33) + 1] > 200;
}

const NAMED = 'fonts = "../fonts/cards.woff"';

it('draws a letter that the font lacks from a file that the project names', async () => {
  const [plain, named] = [open(''), open(NAMED)];
  expect(await isMiddleLit(plain.lists, plain.project.assets)).toBe(false);
  expect(await isMiddleLit(named.lists, named.project.assets)).toBe(true);
  const widths = ({ project }, text) => measureText(project.assets, 'RobotoCondensed', text);
  expect(widths(named, SPADE)).not.toBe(widths(plain, SPADE));
  expect(widths(named, 'A1■')).toBe(widths(plain, 'A1■'));
});

it('sends such a letter to another thread, once', () => {
  const { project, lists } = open(NAMED);
  const sender = new FrameSender();
  const { assets } = new FrameReceiver().unpack(structuredClone(sender.pack(lists, project.assets).packet));
  const code = SPADE.codePointAt(0);
  expect(outlineOf(assets.spareGlyph(code))).toBe(outlineOf(project.assets.spareGlyph(code)));
  expect(sender.pack(lists, project.assets).packet.spareGlyphs.size).toBe(0);
});

it('takes a font that is named later', async () => {
  const { files, loader, project, lists } = open('');
  expect(await isMiddleLit(lists, project.assets)).toBe(false);
  files.write('/mod/boresight.toml', NAMED);
  expect(await isMiddleLit(lists, new Project(loader.load(), project).assets)).toBe(true);
});

it.each([
  ['missing', 'fonts = ["lost.ttf", "../fonts/cards.woff"]', FONT, 'missing-path', true],
  ['no font by its name', 'fonts = "../secret.txt"', FONT, 'invalid-setting', false],
  ['cut short', NAMED, FONT.subarray(0, 300), 'unreadable-asset', false],
  ['of another kind', NAMED, 'text', 'unreadable-asset', false],
])('reports a file that is %s at its line, and still draws', async (_, toml, font, code, isLit) => {
  const { project, lists } = open(`\n${toml}`, font);
  expect(await isMiddleLit(lists, project.assets)).toBe(isLit);
  expect([...project.workspace.diagnostics, ...project.assetFaults]).toMatchObject([
    { code, location: { file: '/mod/boresight.toml', line: 2 } },
  ]);
});

it('says so when Git LFS has not pulled the file', async () => {
  const { project, lists } = open(
    NAMED,
    'version https://git-lfs.github.com/spec/v1\noid sha256:00\nsize 9\n',
  );
  expect(await isMiddleLit(lists, project.assets)).toBe(false);
  expect(project.assetFaults).toMatchObject([
    { message: expect.stringContaining('Git LFS pointer'), location: { file: '/mod/boresight.toml' } },
  ]);
});

it('changes the digest of only the texts that use it', () => {
  const [plain, named] = [open(''), open(NAMED)].map(({ project }) =>
    ['A', SPADE].map((text) => assetHashOf({ kind: 'text', font: 'RobotoCondensed', text }, project.assets)),
  );
  expect([named[0] === plain[0], named[1] === plain[1]]).toEqual([true, false]);
});
