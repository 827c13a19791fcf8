import { clamp } from '@boresight/base';
import { rounded } from '../../digest/frame-digest.ts';
import { type Markup, markup } from '../markup.ts';
import { changePhrase, outcomePhrase, pixelsPhrase, placeOf } from '../phrases.ts';
import type { Change, Region, Result } from '../report.ts';

/** Gives the URL of a picture by its hash. */
export type PictureUrl = (hash: string) => string;

const MOST_OPEN_CHANGES = 8;
const GREATEST_ZOOM = 8;

const percent = (share: number): string => `${rounded(100 * share, 2)}%`;

/** The cases of a group have the same pictures and the same changes. */
export function card(group: readonly Result[], urlOf: PictureUrl): Markup {
  const first = group[0]!;
  const { outcome, notes = [], changes = [], source } = first;
  const place = source && markup`<code>${placeOf(source)}</code> `;
  return markup`<article data-outcome="${outcome}">
${group.map(heading)}${notes.map((note) => markup`<p>${place}${note}</p>`)}
${changes.length > 0 && changeTable(changes)}
${pictures(first, urlOf)}
</article>\n`;
}

function heading(result: Result): Markup {
  const { name, accept } = result;
  return markup`<div class="case"><span class="outcome">${outcomePhrase(result)}</span><h2>${name}</h2>
<span class="quiet">${pixelsPhrase(result)}</span>
${accept && markup`<div class="accept"><button title="Copy the command that accepts this">Copy</button><code>${accept}</code></div>`}</div>`;
}

function changeTable(changes: readonly Change[]): Markup {
  const rows = changes.map(
    (change) => markup`<tr><td><code>${change.element}</code><td>${changePhrase(change)}
<td><code>${change.source && placeOf(change.source)}</code>`,
  );
  const table = markup`<table><tr><th>Element<th>Change<th>Written at${rows}</table>`;
  if (changes.length <= MOST_OPEN_CHANGES) return table;
  return markup`<details><summary>${changes.length} changes to elements</summary>${table}</details>`;
}

function pictures({ pictures = {}, region }: Result, urlOf: PictureUrl): Markup {
  const outline = region && markup`<div class="region" style="inset: ${insetOf(region)}"></div>`;
  const figures = (['before', 'after', 'difference'] as const).map((role) => {
    const hash = pictures[role];
    return (
      hash &&
      markup`<figure class="${role}"><figcaption>${role}</figcaption>
<div class="picture"><img alt="${role}" src="${urlOf(hash)}">${outline}</div></figure>`
    );
  });
  if (!region) return markup`<div class="pictures">${figures}</div>`;
  return markup`<div class="comparable"><div class="pictures" style="${zoomOn(region)}">${figures}
<input class="slider" type="range" step="any" aria-label="Where the new picture starts"></div></div>`;
}

const insetOf = ([left, top, right, bottom]: Region): string =>
  [top, 1 - right, 1 - bottom, left].map(percent).join(' ');

/** Scales the region to half the picture, about the point that brings it nearest the middle. */
function zoomOn([left, top, right, bottom]: Region): string {
  const zoom = Math.min(GREATEST_ZOOM, 0.5 / Math.max(right - left, bottom - top));
  if (!(zoom > 1)) return '';
  const origin = (middle: number): string => percent(clamp((zoom * middle - 0.5) / (zoom - 1), 0, 1));
  return `--zoom: ${rounded(zoom, 2)}; --centre: ${origin((left + right) / 2)} ${origin((top + bottom) / 2)}`;
}
