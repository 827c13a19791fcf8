import { counted, locate } from '@boresight/base';
import type { Display, Page, State } from '@boresight/display';
import type { PageBand, Project, Surface } from '@boresight/project';
import { resultColors as colors, printable, shownPath } from './output.ts';

const MOST_PLACES_NAMED = 6;

type Row = readonly [name: string, detail: string];

/** The text of `list`: each look once, with its layers, where else it is, and its pages. */
export function describeSurfaces({ lookAlikes }: Project, isVerbose: boolean): string {
  return lookAlikes
    .groups()
    .map(([surface, ...others]) => describeSurface(surface!, others, isVerbose))
    .join('\n\n');
}

/** `Heli/Gunner, Heli_Armed and 3 more`. A surface that has another name there is named too. */
export function placesOf(others: readonly Surface[], { label }: Surface, most = MOST_PLACES_NAMED): string {
  const named = others
    .slice(0, most)
    .map((other) => [...other.place, ...(other.label === label ? [] : [other.label])].join('/'));
  return named.join(', ') + (others.length > most ? ` and ${others.length - most} more` : '');
}

function describeSurface(surface: Surface, others: readonly Surface[], isVerbose: boolean): string {
  const elsewhere = placesOf(others, surface, isVerbose ? others.length : undefined);
  const facts = [...describeLayers(surface), ...(elsewhere ? [`also on ${elsewhere}`] : [])];
  const rows = isVerbose
    ? surface.pages().map((page) => pageRow(page, surface))
    : surface
        .bands()
        .flatMap((band) => (band.pages[0]!.parent === undefined ? [bandRow(band, surface)] : []));
  const indented = (line: string): string => printable(`  ${line}`);
  return [
    colors.bold(printable(surface.name)),
    ...facts.map((fact) => colors.dim(indented(fact))),
    ...aligned(rows).map(indented),
    ...(isVerbose
      ? neverShown(surface).map(indented)
      : leftOut(surface).map((line) => colors.dim(indented(line)))),
  ].join('\n');
}

function describeLayers({ kind, displays }: Surface): string[] {
  if (displays.length === 1) return [`${kind}, ${describeLayer(displays[0]!)}`];
  const rows = displays.map((layer): Row => [`  ${layer.configClass.name}`, describeLayer(layer)]);
  return [`${kind}, ${counted(displays.length, 'layer')}`, ...aligned(rows)];
}

function describeLayer(layer: Display): string {
  const { file, line } = locate(layer.span);
  const { ratio, basis } = layer.aspect();
  return `aspect ${Number(ratio.toPrecision(4))} (${basis}), ${shownPath(file)}:${line}`;
}

function aligned(rows: readonly Row[]): string[] {
  const width = Math.max(0, ...rows.map(([name]) => name.length));
  return rows.map(([name, detail]) => `${name.padEnd(width)}  ${detail}`.trimEnd());
}

const pageRow = ({ name, set }: Page, surface: Surface): Row => [name, describeState(set, surface)];

/** `Low … High  altitudeAGL=10…300 (12 bands)` */
function bandRow({ key, pages }: PageBand, surface: Surface): Row {
  const [first, last] = [pages[0]!, pages.at(-1)!];
  if (key === undefined) return pageRow(first, surface);
  const state = describeState({ ...first.set, [key]: `${first.set[key]}…${last.set[key]}` }, surface);
  return [`${first.name} … ${last.name}`, `${state} (${pages.length} bands)`];
}

/** `user1=4 (MFD_IND_PAGE = MPD_PAGE_FUEL)` */
function describeState(set: State, { displays }: Surface): string {
  const describeEntry = ([key, value]: [string, State[string]]): string => {
    const inputs = displays
      .flatMap((layer) => layer.inputs())
      .filter((one) => one.key.toLowerCase() === key.toLowerCase());
    const [macro] = inputs.flatMap(({ macros = [] }) => macros);
    const choice = inputs
      .flatMap(({ choices = [] }) => choices)
      .find((one) => one.value === value && one.label);
    const named = [macro, choice?.label].filter(Boolean).join(' = ');
    return named ? `${key}=${value} (${named})` : `${key}=${value}`;
  };
  return Object.entries(set).map(describeEntry).join(' ');
}

function neverShown({ displays }: Surface): string[] {
  return displays.flatMap((layer) => {
    const prefix = displays.length > 1 ? `${layer.configClass.name}/` : '';
    return layer.unreachable().map((path) => `never shown: ${prefix}${path}`);
  });
}

function leftOut(surface: Surface): string[] {
  const nestedCount = surface.pages().filter(({ parent }) => parent !== undefined).length;
  const hiddenCount = neverShown(surface).length;
  const left = [
    ...(nestedCount > 0 ? [counted(nestedCount, 'nested page')] : []),
    ...(hiddenCount > 0 ? [`${counted(hiddenCount, 'element')} that no state reveals`] : []),
  ];
  return left.length > 0 ? [`--verbose also lists ${left.join(' and ')}`] : [];
}
