import { describe, expect, it, vi } from 'vitest';
import { referencePage } from '../../test/reference.ts';
import { configOf, control, dialogOf } from '../../test/screens.ts';
import { GuiClass } from '../config/gui-class.ts';
import { kindOf } from '../controls/kinds.ts';
import { CONTROL_SPECS, controlSpecOf, findControlProperty } from './controls.ts';

const TYPES = CONTROL_SPECS.flatMap((spec) => Object.keys(spec.types).map((type) => [Number(type), spec]));
/** What only a state gives, and what tells a group from a dialog. */
const SETTINGS = ['idd', 'value', 'scroll', 'section', 'selected'];

describe('the spec table of controls', () => {
  it('has each type that the layout names, under that name', () => {
    const named = Array.from({ length: 200 }, (_, type) => [type, kindOf(type).name]).filter(
      ([type, name]) => name !== `type ${type}`,
    );
    expect(TYPES.map(([type, { name }]) => [type, name]).sort((a, b) => a[0] - b[0])).toEqual(named);
  });

  it.each(CONTROL_SPECS)('names each property of a $name once', ({ properties }) => {
    expect(new Set(properties.map(({ name }) => name.toLowerCase())).size).toBe(properties.length);
  });

  it.each(TYPES)('marks as used what a control of type %i is drawn from', (type, spec) => {
    const asked = new Set<string>();
    const original = GuiClass.prototype.value;
    for (const style of [0, 16, 48, 144]) {
      const dialog = dialogOf(
        control('Text', `type = ${type}; style = ${style}; text = "a"; tooltip = "b";`),
      );
      dialog.elements();
      const spy = vi.spyOn(GuiClass.prototype, 'value').mockImplementation(function (name) {
        if (this.configClass.name === 'It') asked.add(name);
        return original.call(this, name);
      });
      for (const state of ['', 'hover', 'pressed', 'focused', 'disabled'])
        dialog.draw({ set: { 'It.state': state }, timeSeconds: 1 });
      spy.mockRestore();
    }
    const isUsed = (name) => findControlProperty(spec, name) && !findControlProperty(spec, name).isNotDrawn;
    expect(asked).toContain('x');
    expect([...asked].filter((name) => !isUsed(name) && !SETTINGS.includes(name))).toEqual([]);
  });

  it('tells what a class is by its place and its inherited type', () => {
    const config = configOf(`
      class Base: RscStructuredText { class Attributes {}; };
      class Dialog { idd = 1; class Controls { class A: Base {}; class B {}; }; class C: RscButton {}; };
      class RscTitles { class Hud {}; };
      class CfgAmmo { class Shell { type = 1; }; };`);
    const nameAt = (path) =>
      controlSpecOf(path.split('/').reduce((at, name) => at.child(name), config))?.name;
    const paths = ['Base/Attributes', 'Dialog', 'Dialog/Controls', 'Dialog/Controls/A', 'Dialog/Controls/B'];
    expect([...paths, 'Dialog/C', 'RscTitles/Hud', 'CfgAmmo/Shell'].map(nameAt)).toEqual([
      ...['text attributes', 'dialog', undefined, 'structured text', 'control'],
      ...['button', 'overlay', undefined],
    ]);
  });

  it('is the reference', () => expect(referencePage()).toMatchFileSnapshot('../../../../docs/controls.md'));
});
