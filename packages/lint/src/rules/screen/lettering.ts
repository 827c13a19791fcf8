import type { ControlFacts } from '@boresight/gui';
import type { Project } from '@boresight/project';
import type { Unknown } from '../../unloaded/unknown.ts';
import type { Unloaded } from '../../unloaded/unloaded.ts';

/** No font of the game's is this many times narrower than its stand-in. */
export const FONT_MARGIN = 1.5;

/** The properties that give the text of each type and its size, where they are not `text` and `sizeEx`. */
const TEXT_PROPERTIES: Readonly<Record<string, readonly string[]>> = {
  'structured text': ['text', 'size'],
  'shortcut button': ['text', 'size'],
  'list box': ['sizeEx'],
  'combo box': ['sizeEx'],
};

/** What the words of a control and their height rest on. */
export function unknownText({ configClass, type }: ControlFacts, unloaded: Unloaded): Unknown | undefined {
  // Its sizes are in inner classes.
  if (type === 'HTML') return unloaded.contentOf(configClass);
  return unloaded.valuesOf(configClass, ...(TEXT_PROPERTIES[type] ?? ['text', 'sizeEx']));
}

/** What the widths of its letters rest on. */
export function unknownWidths(
  control: ControlFacts,
  { assets }: Project,
  unloaded: Unloaded,
): Unknown | undefined {
  const fonts = control.fonts.map((font) => unloaded.glyphsOf(font, assets.font(font)));
  return (
    fonts.find(Boolean) ??
    (TEXT_PROPERTIES[control.type] ? undefined : unloaded.valuesOf(control.configClass, 'font'))
  );
}
