import { createHash } from 'node:crypto';
import type { Pictures } from '../../drawing/picture-store.ts';
import { causesOf } from '../causes.ts';
import { Markup, markup } from '../markup.ts';
import { countsPhrase, coveragePhrase, limitsPhrase, pixelsPhrase, undrawnLines } from '../phrases.ts';
import { fails, OUTCOMES, type Report } from '../report.ts';
import { card, type PictureUrl } from './card.ts';
import { SCRIPT } from './script.ts';
import { STYLE } from './style.ts';

/** Browsers open larger pages slowly or not at all, so the pictures past this are linked. */
const MOST_EMBEDDED_BYTES = 100 * 2 ** 20;
const VIEWS = { side: 'Side by side', slider: 'Slider', blink: 'Blink', difference: 'Difference' };
const POLICY = [
  "default-src 'none'",
  "img-src data: 'self' file:",
  "style-src 'unsafe-inline'",
  `script-src 'sha256-${createHash('sha256').update(SCRIPT).digest('base64')}'`,
].join('; ');

export const pictureFile = (hash: string): string => `pictures/${hash}.png`;

/** One page that needs no other file, in pieces, so that it is never whole in memory. */
export function* htmlReport(report: Report, pictures: Pictures): Generator<string> {
  let embeddedBytes = 0;
  const urlOf: PictureUrl = (hash) => {
    if (embeddedBytes > MOST_EMBEDDED_BYTES) return pictureFile(hash);
    const png = pictures(hash);
    embeddedBytes += png.length;
    return `data:image/png;base64,${Buffer.from(png).toString('base64')}`;
  };
  yield opening(report).text;
  for (const cause of causesOf(report)) for (const piece of card(cause, urlOf)) yield piece.text;
  yield closing(report).text;
}

function opening(report: Report): Markup {
  const title = `Boresight ${report.command} ${report.cases.some(fails) ? 'failed' : 'passed'}`;
  return markup`<!doctype html>
<html lang="en"><meta charset="utf-8"><meta name="viewport" content="width=device-width">
<meta http-equiv="Content-Security-Policy" content="${POLICY}">
<title>${title}</title><style>${new Markup(STYLE)}</style>
<body data-view="side">
<header><h1>${title}: ${countsPhrase(report)}</h1>
<p>${coveragePhrase(report.coverage)} ${limitsPhrase(report)}</p></header>
${controls(report)}
<main>\n`;
}

function controls({ cases }: Report): Markup {
  const allPassed = cases.every((result) => result.outcome === 'passed');
  const outcomes = OUTCOMES.map((outcome) => {
    const count = cases.filter((result) => result.outcome === outcome).length;
    const checked = (outcome !== 'passed' || allPassed) && 'checked';
    return (
      count > 0 &&
      markup`<label data-outcome="${outcome}"><input type="checkbox" name="outcome" value="${outcome}" ${checked}> ${count} ${outcome}</label>`
    );
  });
  const views = Object.entries(VIEWS).map(
    ([view, label]) =>
      markup`<label><input type="radio" name="view" value="${view}" ${view === 'side' && 'checked'}> ${label}</label>`,
  );
  return markup`<nav><form style="display: contents">
<fieldset aria-label="Outcomes">${outcomes}</fieldset>
<fieldset aria-label="View">${views}<label><input type="checkbox" name="zoom"> Zoom</label></fieldset>
<input type="search" name="search" placeholder="Case, element or file" aria-label="Filter">
</form></nav>`;
}

function closing({ cases, coverage }: Report): Markup {
  const passed = cases
    .filter((result) => result.outcome === 'passed')
    .map(
      (result) =>
        markup`<div data-outcome="passed"><span class="outcome">passed</span> ${result.name} <span class="quiet">${pixelsPhrase(result)}</span></div>\n`,
    );
  const undrawn = undrawnLines(coverage).map((line) => markup`<li><code>${line}</code>\n`);
  return markup`${passed}<p id="nothing" class="quiet" hidden>No case fits these filters.</p>
${undrawn.length > 0 && markup`<details><summary>Elements that no case draws</summary><ul>${undrawn}</ul></details>`}
</main><script>${new Markup(SCRIPT)}</script></body></html>\n`;
}
