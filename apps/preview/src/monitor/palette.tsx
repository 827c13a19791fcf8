import type { JSX } from 'preact';
import { Palette } from '../palette/palette.ts';
import { PartsPanel } from '../palette/parts-panel.tsx';
import { drawing } from './drawing.ts';
import { displayNames, layout } from './layout.ts';

/** That of the Status monitor workspace. The squad decides the state there, so nothing is revealed. */
export const palette = new Palette({
  drawing,
  displays: displayNames,
  isBroken: () => Boolean(layout.value.breakage),
});

export const Parts = (): JSX.Element => <PartsPanel palette={palette} />;
