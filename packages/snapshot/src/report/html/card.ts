import { clamp, counted, groupsOf } from '@boresight/base';
import { rounded } from '../../digest/frame-digest.ts';
import type { Cause } from '../causes.ts';
import { type Markup, markup } from '../markup.ts';
import { changePhrase, distinctChanges, outcomePhrase, pixelsPhrase, placeOf } from '../phrases.ts';
import type { Change, Region, Result } from '../report.ts';

/** Gives the URL of a picture by its hash. */
export type PictureUrl = (hash: string) => string;

const MOST_OPEN_CHANGES = 8;
const GREATEST_ZOOM = 8;

const percent = (share: number): string => `${rounded(100 * share, 2)}%`;

/** One picture of the cause, with the rest folded. In pieces, since a cause may have hundreds. */
export function* card({ title, results, accept }: Cause, urlOf: PictureUrl): Generator<Markup> {
  const first = results[0]!;
  const { outcome, notes = [], source } = first;
  const place = source && markup`<code>${placeOf(source)}</code> `;
  const changes = distinctChanges(results);
  yield markup`<article data-outcome="${outcome}">
<div class="cause"><span class="outcome">${outcomePhrase(first)}</span><h2>${title}: ${counted(results.length, 'case')}</h2></div>
${command(accept ?? (results.length === 1 ? first.accept : undefined))}${notes.map((note) => markup`<p>${place}${note}</p>`)}
${changes.length > 0 && changeTable(changes)}
${heading(first)}${pictures(first, urlOf)}`;
  if (results.length > 1) {
    yield markup`<details class="rest"><summary>${counted(results.length - 1, 'more case')}, and a command for each</summary>`;
    for (const alike of groupsOf(results, (result) => JSON.stringify(result.pictures ?? {}))) {
      const headings = alike.map((result) => markup`${heading(result)}${command(result.accept)}`);
      yield markup`<section>${headings}${alike[0] !== first && pictures(alike[0]!, urlOf)}</section>\n`;
    }
    yield markup`</details>`;
  }
  yield markup`</article>\n`;
}

const heading = (result: Result): Markup =>
  markup`<div class="case"><h3>${result.name}</h3><span class="quiet">${pixelsPhrase(result)}</span></div>`;

const command = (accept: string | undefined): Markup | false =>
  accept !== undefined &&
  markup`<div class="accept"><button title="Copy the command that accepts this">Copy</button><code>${accept}</code></div>`;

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
