import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import sharp from 'sharp';
import { openProject } from '../../apps/library/src/index.ts';
import { contactSheet, decodePng, encodePng } from '../../packages/renderer/src/node/index.ts';
import { type GuideExample, guideExamples, pairsOf } from './guide-examples.ts';
import type { ManualPicture } from './picture.ts';

/** Lossy coding smears thin lines on black. */
const WEBP = { nearLossless: true, quality: 40, effort: 6 };
const CELL_PX = 240;
const GRID = Buffer.from(
  `<svg width="${CELL_PX}" height="${CELL_PX}" viewBox="0 0 10 10"><rect width="10" height="10"/>` +
    [1, 2, 3, 4, 5, 6, 7, 8, 9]
      .map(
        (at) =>
          `<path d="M${at} 0V10M0 ${at}H10" stroke="${at === 5 ? '#555' : '#2a2a2a'}" stroke-width=".05"/>`,
      )
      .join('') +
    '</svg>',
);

async function draw({ config, states }: GuideExample, scratch: string): Promise<Buffer> {
  const file = join(scratch, 'try.hpp');
  writeFileSync(file, config);
  const project = openProject(file);
  const cells = [];
  for (const state of states) {
    const drawing = await project
      .shot({ set: pairsOf(state), size: CELL_PX, background: 'transparent' })
      .png();
    const onGrid = await sharp(GRID)
      .composite([{ input: Buffer.from(drawing) }])
      .png()
      .toBuffer();
    if (state === '') return sharp(onGrid).webp(WEBP).toBuffer();
    cells.push(await encodePng(await contactSheet([{ label: state, picture: decodePng(onGrid) }])));
  }
  return sharp(cells, { join: { across: cells.length } })
    .webp(WEBP)
    .toBuffer();
}

export const GUIDE_PICTURES: ManualPicture[] = guideExamples().map((example) => ({
  name: example.name,
  draw: (scratch) => draw(example, scratch),
}));
