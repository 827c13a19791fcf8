import type { Diagnostic } from '@boresight/base';
import { configFromText } from '@boresight/config/testing';
import { type Element, type ParsedDisplay, parseDisplay } from '../src/index.ts';

/** A display by its parts, of which `display` starts on line 1, `bones` on 2 and `draw` on 3. */
export interface Parts {
  readonly root?: string;
  readonly display?: string;
  readonly bones?: string;
  readonly draw?: string;
}

export function parse({ root = '', display = '', bones = '', draw = '' }: Parts): ParsedDisplay {
  const text = `${root} class HUD { ${display}\nclass Bones { ${bones} };\nclass Draw { ${draw} }; };`;
  return parseDisplay(configFromText(text).child('HUD')!);
}

export const elementOf = (body: string, parts: Parts = {}): Element | undefined =>
  parse({ ...parts, draw: `class E { ${body} };` }).scene.draw.children[0];

export const codesOf = ({ faults }: { faults: readonly Diagnostic[] }): string[] =>
  faults.map(({ code }) => code);

export const TEXT = 'type = text; pos[] = {{0,0},1}; right[] = {{1,0},1}; down[] = {{0,1},1};';
