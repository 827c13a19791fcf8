import { CompletionContext } from '@codemirror/autocomplete';
import { EditorState } from '@codemirror/state';
import { describe, expect, it } from 'vitest';
import { completeFromSpec } from './completion.ts';
import { topicOf } from './hover.ts';

// In each text, | is the cursor.
const stateOf = (text) => EditorState.create({ doc: text.replace('|', '') });

async function offered(text) {
  const result = await completeFromSpec(new CompletionContext(stateOf(text), text.indexOf('|'), false));
  return result?.options.map((option) => option.apply ?? option.label) ?? [];
}

function hovered(text) {
  const state = stateOf(text);
  const { from, to } = state.wordAt(text.indexOf('|'));
  return topicOf(state.doc, from, to);
}

describe('completion', () => {
  it.each([
    ['class A { type = "line"; p| };', 'points[] = ', 'align = '],
    ['class A {\n a|\n type = text; };', 'align = ', 'points[] = '],
    ['class A { type = line; class B { type = text; }; l| };', 'lineType = ', 'align = '],
    ['class MFD { class HUD { h| }; };', 'helmetRight[] = ', 'points[] = '],
    ['class Bones { class A { type = "r|"; }; };', 'rotational', 'radar'],
    ['class Draw { class A { type = l| }; };', 'line', 'linear'],
    ['class A { type = linear; source = "s|"; };', 'speed', 'static'],
    ['class A { type = text; source = s| };', 'static', 'velocity'],
    ['class A { condition = "on * m|"; };', 'mgun', 'static'],
    ['class A { type = text; align = l| };', 'left', 'line'],
  ])('in %j offers %j and not %j', async (text, wanted, unwanted) => {
    const options = await offered(text);
    expect(options).toContain(wanted);
    expect(options).not.toContain(unwanted);
  });

  it.each([
    '// a line of te|',
    'class na|',
    'class A { type = line; points[] = {{bo|',
    'class A { width = 0.5|',
    'LAB|',
    '#define wi|',
  ])('keeps quiet in %j', async (text) => {
    expect(await offered(text)).toEqual([]);
  });
});

describe('hover help', () => {
  it('explains a property as the class round it means it', () => {
    expect(hovered('class A { po|ints[] = {}; type = "polygon"; };').type).toBe('faces');
    expect(hovered('class A { type = "line"; po|ints[] = {}; };').type).toBe('points');
  });

  it('explains types and sources, also in a macro’s arguments', () => {
    expect(hovered('class A { type = "Rota|tional"; };').role).toBe('bone');
    expect(hovered('class A { condition = "us|er12 > 1"; };').name).toBe('user');
    expect(hovered('class A { type = text; source = wea|pon; };').type).toBe('string');
    expect(hovered('READOUT(Speed, spe|ed, 1);').name).toBe('speed');
  });

  it.each([
    '// the spe|ed',
    'class Spe|ed {};',
    'class A { type = text; text = "spe|ed"; };',
    'constru|ctor = 1;',
  ])('has nothing for %j', (text) => {
    expect(hovered(text)).toBeUndefined();
  });
});
