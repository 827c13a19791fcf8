import type { NewClass } from '../../edits/text/print.ts';
import { barGauge } from '../../parts/kinds/bar-gauge.ts';
import { caution } from '../../parts/kinds/caution.ts';
import { compassRose } from '../../parts/kinds/compass-rose.ts';
import { dial } from '../../parts/kinds/dial.ts';
import { page } from '../../parts/kinds/page.ts';
import { readoutBox } from '../../parts/kinds/readout-box.ts';
import { howToFly, JET_GLASS, pageAction, STOCK_JET, variantConfig } from '../aircraft.ts';
import { Composer, colored, lookOf } from '../composer.ts';
import type { Template } from '../template.ts';

const CYAN = [0.03, 0.65, 0.95, 1];
const GREEN = [0.05, 0.85, 0.2, 1];
const TITLES = ['NAV', 'ENG', 'WPN'];

export const screen: Template = {
  name: 'screen',
  title: 'Cockpit screen',
  summary: 'Three pages with bezel labels, dials and a compass',
  sample: { user0: 0, heading: 38 },
  guide:
    () => `A cockpit screen with three pages. What it draws is in \`addons/main/screen/draw.hpp\`. A script picks the page
with \`setUserMFDValue [0, page]\`.

${howToFly(STOCK_JET)}
The screen is on its HUD's glass, and **Next page** is in the action menu. For a screen of your own model, name that
screen's memory points in \`screen.hpp\`.`,
  addon(naming) {
    const glass = new Composer({ aspect: 1, optics: undefined, isHelmet: false });
    const readout = (name: string, shows: string, x: number, y: number): NewClass =>
      colored(CYAN, glass.add(readoutBox, { shows, x, y }, name));
    const bar = (name: string, shows: string, y: number): NewClass =>
      colored(CYAN, glass.add(barGauge, { shows, direction: 'Rightwards', x: 0.5, y, size: 0.72 }, name));
    const gauge = (name: string, shows: string, x: number): NewClass =>
      colored(GREEN, glass.add(dial, { shows, x, y: 0.38, radius: 0.18 }, name));
    const pageOf = (name: string, value: number, contents: readonly NewClass[]): NewClass => {
      const group = glass.add(
        page,
        { title: TITLES[value]!, value, bottom: TITLES.join(), left: '', right: '' },
        name,
      );
      return { ...group, classes: [...group.classes!, ...contents] };
    };
    const classes = [
      pageOf('Navigation', 0, [
        glass.add(compassRose, { y: 0.53, radius: 0.3 }),
        readout('Speed', 'Speed, knots', 0.12, 0.21),
        readout('Altitude', 'Altitude, feet', 0.88, 0.21),
        readout('Waypoint', 'Waypoint range, km', 0.12, 0.83),
        readout('Climb', 'Climb, m/s', 0.88, 0.83),
      ]),
      pageOf('Engine', 1, [
        gauge('Rpm', 'Engine speed, %', 0.28),
        gauge('Throttle', 'Throttle, %', 0.72),
        bar('Fuel', 'Fuel, %', 0.7),
        glass.add(caution, { cause: 'Low fuel', y: 0.81 }, 'LowFuel'),
      ]),
      pageOf('Weapons', 2, [
        gauge('Range', 'Target range, km', 0.28),
        gauge('Load', 'Load, G', 0.72),
        bar('Rounds', 'Rounds left', 0.67),
        bar('Flares', 'Countermeasures left', 0.8),
        glass.add(caution, { cause: 'Incoming missile', color: 'Red', y: 0.15, size: 0.04 }, 'Missile'),
      ]),
    ];
    return {
      'config.cpp': variantConfig(naming, {
        about: 'A cockpit screen with three pages.',
        stock: STOCK_JET,
        displays: ['screen.hpp'],
        members: pageAction('Next page', TITLES.length),
      }),
      ...glass.files('Screen', `${JET_GLASS}\n\n${lookOf('{0.85, 0.88, 0.9, 1}')}`, {
        properties: { alpha: 1 },
        classes,
      }),
    };
  },
};
