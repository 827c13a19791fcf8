import { itemsOf } from '@boresight/graphics';
import { GuiDisplay, subjectAt } from '@boresight/gui';
import { expect, it } from 'vitest';
import { modOf, runIn } from '../../test/running.ts';

const BOX = 'x = 0; y = 0; w = 0.5; h = 0.1; sizeEx = 0.04;';
const mod = modOf({
  'config.cpp': `
    class Label { type = 0; idc = -1; ${BOX} };
    class Row { type = 15; idc = -1; ${BOX} class Controls { class Name: Label { idc = 7; }; }; };
    class RscTitles { class Panel { idd = -1; fadeIn = 0; fadeOut = 0; duration = 5; onLoad = "panel = _this select 0"; onUnload = "gone = true";
      class Controls { class Title: Label { idc = 1; text = "Config"; x = "missionNamespace getVariable ['left', 0.1]"; };
        class Rows: Row { idc = 2; h = 1; class Controls {}; }; class Story: Label { type = 13; idc = 3; size = 0.04; }; }; }; };
    class Menu { idd = 9; class Controls {
      class Go: Label { type = 1; idc = 10; text = "Go"; action = "ctrlSetText [10, 'Gone']"; };
      class List: Label { type = 5; idc = 11; y = 0.2; h = 0.5; onLBSelChanged = "chosen = _this select 1"; };
      class Cancel: Go { idc = 2; y = 0.8; text = "Cancel"; action = ""; }; }; };
    class CfgVehicles { class Jet { hiddenSelections[] = {"screen"}; }; };`,
});
const HOST = {
  textWidth: (text) => text.length / 2,
  textureSize: () => undefined,
  readFile: () => undefined,
};
const OPEN = '"hud" cutRsc ["Panel", "PLAIN"]; title = panel displayCtrl 1;';

/** What the display shows in the run's state, from the first drawn to the last. */
function textsOf(run, path: string, timeSeconds = 0, set = {}) {
  const display = new GuiDisplay(subjectAt(mod.config, path), mod.config, HOST);
  const list = display.draw({ set: { ...run.stateAt(timeSeconds), ...set }, timeSeconds });
  return itemsOf(list).flatMap((item) => (item.kind === 'text' ? item.text : []));
}

it('draws what scripts set, create and delete, and lets any key of the user win', () => {
  const run = runIn(mod, {
    setup: `${OPEN} title ctrlSetText "Script";
      rows = ["a", "b", "c"] apply { private _row = panel ctrlCreate ["Row", -1, panel displayCtrl 2]; _row controlsGroupCtrl 7 ctrlSetText _x; _row };
      panel ctrlCreate ["RscText", 5] ctrlSetText "stock"; panel displayCtrl 5 ctrlSetPosition [0, 0, 1, 1]; panel displayCtrl 5 ctrlCommit 0;
      [] spawn { sleep 1; ctrlDelete (rows select 1); ctrlDelete title }`,
  });
  expect([...new Set(textsOf(run, 'RscTitles/Panel'))]).toEqual(['Script', 'a', 'b', 'c', 'stock']);
  expect([...new Set(textsOf(run, 'RscTitles/Panel', 2))]).toEqual(['a', 'c', 'stock']);
  expect(textsOf(run, 'RscTitles/Panel', 0, { 'Title.text': 'Mine' })[0]).toBe('Mine');
  expect(run.evaluate('[isNull title, ctrlText title, ctrlParentControlsGroup (rows select 0)]')).toBe(
    '[true,"",Control #2]',
  );
});

it('moves a control only on a commit, over its time', () => {
  const run = runIn(mod, {
    setup: `left = 0.2; ${OPEN} title ctrlSetPosition [1.2, 0]; before = ctrlPosition title; title ctrlCommit 2`,
  });
  expect(run.evaluate('[before, ctrlCommitted title]')).toBe('[[0.2,0,0.5,0.1],false]');
  expect([0, 1, 3].map((seconds) => run.stateAt(seconds)['Panel//Controls/Title.x'])).toEqual([
    0.2,
    expect.closeTo(0.7),
    1.2,
  ]);
});

it('closes an overlay when its time is up or its layer is cleared, and opens it afresh', () => {
  const run = runIn(mod, { setup: `${OPEN} ctrlDelete title` });
  expect(run.open).toEqual(['Panel']);
  expect([textsOf(run, 'RscTitles/Panel', 6), run.open, run.evaluate('[gone, isNull panel]')]).toEqual([
    [],
    [],
    '[true,true]',
  ]);
  run.evaluate(OPEN);
  expect(textsOf(run, 'RscTitles/Panel', 6.1)).toEqual(['Config']);
  run.evaluate('"hud" cutText ["", "PLAIN"]');
  expect(run.open).toEqual([]);
});

it('keeps a plain text plain in a structured control, and measures wrapped text', () => {
  const run = runIn(mod, { setup: `${OPEN} story = panel displayCtrl 3; story ctrlSetText "<b>&"` });
  expect(textsOf(run, 'RscTitles/Panel').join('')).toContain('<b>&');
  const heightOf = (text: string) =>
    Number(run.evaluate(`story ctrlSetStructuredText parseText "${text}"; ctrlTextHeight story`));
  expect([heightOf('one'), heightOf('one<br/>two<br/>three')]).toEqual([0.04, expect.closeTo(0.12, 1)]);
});

it("runs a dialog's buttons and lists", () => {
  const run = runIn(mod, {
    setup: 'createDialog "Menu"; { lbAdd [11, _x] } forEach ["one", "a|b"]; lbSetCurSel [11, 1]',
  });
  run.perform({ kind: 'click', display: 'Menu', path: 'Controls/Go' });
  expect([...new Set(textsOf(run, 'Menu'))]).toEqual(['Gone', 'one', 'a¦b', 'Cancel']);
  expect(run.evaluate('[chosen, lbText [11, lbCurSel 11], dialog]')).toBe('[1,"a|b",true]');
  expect(run.evaluate('"Cancel" call boresight_fnc_click; [dialog, findDisplay 9]')).toBe(
    '[false,No display]',
  );
  expect(run.faults).toEqual([]);
});

it('opens a display that is to be drawn, if no script ever has, and says so', () => {
  const run = runIn(mod, { wanted: ['RscTitles/Panel'] });
  expect([run.open, run.guesses[0].message]).toEqual([
    ['Panel'],
    'No script has opened Panel, so it was opened for this picture.',
  ]);
  expect(runIn(mod, { wanted: ['Menu'], setup: 'createDialog "Menu"; closeDialog 0' }).open).toEqual([]);
});

it('opens the display of a texture, and names what is not drawn', () => {
  const run = runIn(mod, {
    vehicle: 'Jet',
    setup: `_this select 0 setObjectTexture [0, "#(rgb,64,64,1)uiEx(display:Menu,uniqueName:Left)"];
      drawIcon3D ["", [1, 1, 1, 1], [0, 0, 0], 1, 1, 0]; findDisplay 46 ctrlCreate ["Label", -1]`,
  });
  expect(run.evaluate('[ctrlIDD findDisplay "left", dialog]')).toBe('[9,false]');
  expect(run.guesses.map(({ code }) => code)).toEqual(['not-drawn', 'not-drawn', 'not-drawn']);
});
