import { clamp } from '@boresight/base';
import { mergeStates, parseStateEntry } from '@boresight/display';
import {
  ASPECT_RANGE,
  BACKDROPS,
  BRIGHTNESS_RANGE,
  type Camera,
  INITIAL_VIEW,
  type ViewState,
  ZOOM_RANGE,
} from './view-state.ts';

type Entry = [name: string, value: string];

const TIME_RANGE = [0, 1e6] as const;
const CENTRE_RANGE = [-100, 100] as const;
const SWITCHES = new Map([
  ['0', false],
  ['1', true],
]);

/** The part of the URL after `#`. It leaves out what is as it was at first. */
export function formatLink(view: ViewState): string {
  const initial = new Set(entriesOf(INITIAL_VIEW).map(formatEntry));
  return entriesOf(view)
    .map(formatEntry)
    .filter((entry) => !initial.has(entry))
    .join('&');
}

function entriesOf(view: ViewState): Entry[] {
  const { zoom, x, y } = view.camera;
  return [
    ['surface', view.surface ?? ''],
    ...view.displays.map((name): Entry => ['display', name]),
    ['cockpit', view.isCockpit ? '1' : '0'],
    ['vehicle', view.vehicle ?? ''],
    ['seat', view.seat ?? ''],
    ...Object.entries(view.set).map(([key, value]): Entry => ['set', `${key}=${value}`]),
    ['scenario', view.scenario ?? ''],
    ['terrain', view.terrain ?? ''],
    ['scripts', view.scripts === undefined ? '' : String(Number(view.scripts))],
    ['time', rounded(view.timeSeconds)],
    ['select', view.selection ? `${view.selection.display}:${view.selection.path}` : ''],
    ['view', [zoom, x, y].map(rounded).join()],
    ['backdrop', view.backdrop ?? ''],
    ['grid', view.hasGrid ? '1' : '0'],
    ['aspect', view.aspect === undefined ? '' : rounded(view.aspect)],
    ['brightness', rounded(view.brightness)],
  ];
}

const rounded = (value: number): string => String(Number(value.toFixed(5)));

/** Keeps `/`, `=`, `,` and `:` as they are, so that people can read and write links. */
const formatEntry = ([name, value]: Entry): string =>
  `${name}=${encodeURIComponent(value).replace(/%(2F|3D|2C|3A)/g, decodeURIComponent)}`;

/** Whatever makes no sense is left as it was at first. */
export function parseLink(link: string): ViewState {
  const entries = new URLSearchParams(link);
  const assignments = entries.getAll('set').filter((entry) => entry.trim().indexOf('=') > 0);
  const [, display, path] = /^([^:]+):(.+)$/.exec(entries.get('select') ?? '') ?? [];
  return {
    surface: entries.get('surface') || undefined,
    displays: entries.getAll('display'),
    isCockpit: entries.get('cockpit') === '1',
    vehicle: entries.get('vehicle') || undefined,
    seat: entries.get('seat') || undefined,
    set: mergeStates(...assignments.map(parseStateEntry)),
    scenario: entries.get('scenario') || undefined,
    terrain: entries.get('terrain') || undefined,
    scripts: SWITCHES.get(entries.get('scripts') ?? ''),
    timeSeconds: parseNumber(entries.get('time'), TIME_RANGE) ?? INITIAL_VIEW.timeSeconds,
    selection: display && path ? { display, path } : undefined,
    camera: parseCamera(entries.get('view') ?? ''),
    backdrop: BACKDROPS.find((name) => name === entries.get('backdrop')),
    hasGrid: entries.get('grid') === '1',
    aspect: parseNumber(entries.get('aspect'), ASPECT_RANGE),
    brightness: parseNumber(entries.get('brightness'), BRIGHTNESS_RANGE) ?? INITIAL_VIEW.brightness,
  };
}

function parseCamera(text: string): Camera {
  const [zoom, x, y] = text.split(',');
  return {
    zoom: parseNumber(zoom, ZOOM_RANGE) ?? INITIAL_VIEW.camera.zoom,
    x: parseNumber(x, CENTRE_RANGE) ?? INITIAL_VIEW.camera.x,
    y: parseNumber(y, CENTRE_RANGE) ?? INITIAL_VIEW.camera.y,
  };
}

function parseNumber(text: string | null | undefined, range: readonly [number, number]): number | undefined {
  return text && Number.isFinite(Number(text)) ? clamp(Number(text), ...range) : undefined;
}
