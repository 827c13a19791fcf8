import { applyEdits } from '@boresight/base';
import { configFromText } from '@boresight/config/testing';
import { expect, test } from 'vitest';
import { freeName, insertClasses, removeStatement, wrapInGroup } from '../index.ts';

const edited = (text, edit) => applyEdits(text, [edit(configFromText(text).child('Draw'), () => text)]);
const LINE = { name: 'New', properties: { type: 'line', pos: [0.5, -0] } };
const insert = (draw, source) => insertClasses(draw, [LINE], source);
const wrap = (draw, source) => wrapInGroup(draw.child('A'), { properties: { alpha: 1 } }, source);

test.each([
  [
    'class Draw {\n  a = 1; // one\n};',
    'class Draw {\n  a = 1; // one\n  class New {\n    type = "line";\n    pos[] = {0.5, 0};\n  };\n};',
  ],
  [
    'class Draw\r\n{\r\n\ta = 1;\r\n};',
    'class Draw\r\n{\r\n\ta = 1;\r\n\tclass New\r\n\t{\r\n\t\ttype = "line";\r\n\t\tpos[] = {0.5, 0};\r\n\t};\r\n};',
  ],
  [
    '\tclass Draw { };',
    '\tclass Draw {\n\t\tclass New {\n\t\t\ttype = "line";\n\t\t\tpos[] = {0.5, 0};\n\t\t};\n\t};',
  ],
])('inserts in the style of %j', (before, after) => expect(edited(before, insert)).toBe(after));

test('wraps a class, or the macro call that writes it', () => {
  expect(edited('class Draw {\n  class A {\n    b = 1;\n  };\n};', wrap)).toBe(
    'class Draw {\n  class AGroup {\n    alpha = 1;\n    class A {\n      b = 1;\n    };\n  };\n};',
  );
  expect(edited('#define T(n) class n {};\nclass Draw { T(A) T(B) };', wrap)).toContain(
    '{ class AGroup { alpha = 1; T(A) }; T(B) }',
  );
});

test('lifts a property to the group', () => {
  const lift = (draw, source) =>
    wrapInGroup(draw.child('A'), { lifted: draw.child('A').ownProperties().slice(0, 1) }, source);
  expect(edited('class Draw {\n  class A {\n    alpha = X;\n    b = 1;\n  };\n};', lift)).toBe(
    'class Draw {\n  class AGroup {\n    alpha = X;\n    class A {\n      b = 1;\n    };\n  };\n};',
  );
});

test('removes whole lines', () => {
  const remove = (draw, source) => removeStatement(draw.child('A'), draw, source);
  expect(edited('class Draw {\r\n  class A {}; // a\r\n  class B {};\r\n};', remove)).toBe(
    'class Draw {\r\n  class B {};\r\n};',
  );
});

test.each([
  ['#define T class A {}; class B {};\nclass Draw { T };', wrap, 'only part of what the macro T writes'],
  ['class Draw { class A {}; class B: A {}; };', wrap, 'B inherits from A'],
  ['#define D(n) class n {};\nD(Draw)', insert, 'written by the macro D'],
  ['class Draw { a = 1;', insert, 'lacks its closing brace'],
])('refuses in %j', (text, edit, reason) => expect(() => edited(text, edit)).toThrow(reason));

test('finds a free name, whatever the case', () => {
  const draw = configFromText('class Draw { class line {}; class Line2 {}; };').child('Draw');
  expect([freeName(draw, 'Line'), freeName(draw, 'Text', ['text'])]).toEqual(['Line3', 'Text2']);
});
