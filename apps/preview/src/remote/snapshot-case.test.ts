import { MemoryFileSystem, WorkspaceLoader } from '@boresight/workspace';
import { describe, expect, it } from 'vitest';
import { withSnapshotCase } from './snapshot-case.ts';

const FUEL = { name: 'Fuel', displays: ['MPD_L'], set: {} };

function load(toml) {
  const files = new MemoryFileSystem({ '/mod/boresight.toml': toml, '/mod/config.cpp': 'class A {};' });
  return new WorkspaceLoader(files, '/mod').load();
}

describe('withSnapshotCase', () => {
  it('writes a case that the project file’s reader gives back, whatever its text', () => {
    const added = {
      name: 'A "dive"\n[test]\x7f\x01',
      displays: ['Jet/HUD', 'Jet/Ladder'],
      page: 'Gun',
      set: { '[x]velocity': 0.5, userText2: "it's \\ ARM", velocity: '5,-3' },
      timeSeconds: 1.5,
      size: '512',
      background: '#102030',
    };
    const workspace = load(withSnapshotCase(undefined, added));
    expect(workspace.diagnostics).toEqual([]);
    expect(workspace.settings.test.cases).toMatchObject([
      { ...added, set: { ...added.set, '[x]velocity': '0.5' } },
    ]);
  });

  it('keeps what is there, with its comments and line ends', () => {
    const before = 'version = 1 # ours\r\n[lint]\r\nunused-bone = "off"';
    expect(withSnapshotCase(before, FUEL)).toBe(
      `${before}\r\n\r\n[[test.case]]\r\nname = "Fuel"\r\ndisplay = "MPD_L"\r\n`,
    );
  });

  it.each([
    ['[[test.case]]\nname = "fuel"\n', /already has a case/],
    ['version = \n', /has a fault/],
    ['[test]\ncase = 1\n', /has a fault/],
    ['[test]\ncase = [{ name = "a" }]\n', /inline/],
  ])('refuses to add to %j', (before, message) => {
    expect(() => withSnapshotCase(before, FUEL)).toThrow(message);
  });
});
