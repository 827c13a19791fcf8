import { computed } from '@preact/signals';
import type { JSX } from 'preact';
import { Palette } from '../palette/palette.ts';
import { PartsPanel } from '../palette/parts-panel.tsx';
import { breakage } from '../project/project.ts';
import { worker } from '../project/worker.ts';
import { shownDisplays } from '../state/shown.ts';
import { pin } from '../state/view.ts';
import { drawing } from './drawing.ts';
import { frame } from './frame.ts';

/** That of the Displays workspace. */
export const palette = new Palette({
  drawing,
  displays: computed(() =>
    shownDisplays.value.flatMap(({ name, kind }) => (kind === 'mfd' || kind === 'helmet' ? name : [])),
  ),
  isBroken: () => Boolean(breakage.value),
  reveal: async (element) => pin((await worker.reveal(element, frame.value?.set ?? {})) ?? {}),
});

export const Parts = (): JSX.Element => <PartsPanel palette={palette} />;
