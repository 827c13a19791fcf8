import { isDirection, isNone, isNumber } from '@boresight/display';
import { PylonPin } from '@boresight/flight';
import type { SourceRef } from '@boresight/parser';
import type { Simulation } from './simulation.ts';
import { strftime } from './strftime.ts';

type Reader = () => string;

/** Nothing unless the source is a string. `format` is the element's own text. */
export function textReader(simulation: Simulation, source: SourceRef, format: string): Reader | undefined {
  const { name, index } = source;
  const { settings, weapons, clock } = simulation;
  const pin = settings.pinOf(source);
  switch (name) {
    case 'static':
      return () => format;
    case 'time': {
      const formatTime = strftime(format);
      return () => (pin.text === undefined || clock.isStopped ? formatTime(clock.seconds) : pin.text);
    }
    case 'usertext': {
      const placeholders = settings.get('placeholders');
      const placeholder = `T${index ?? 0}`;
      return () => pin.text ?? (placeholders.isOn ? placeholder : '');
    }
    case 'weapon':
      // The same key pins the weapon's direction and its condition.
      return () => {
        const isName = !isNumber(pin) && !isDirection(pin) && !isNone(pin);
        return (isName ? pin.text : undefined) ?? weapons.nameOf(index);
      };
    case 'ammoformat':
      return () => pin.text ?? weapons.ammoFormatOf(index);
    case 'pylonmagazinename':
    case 'pylonmagazinenameshort':
      return magazineNameReader(simulation, source);
    case 'cmweapon':
      return () => pin.text ?? 'FLARES';
    case 'visionmode': {
      const nightVision = settings.get('nvg');
      return () => pin.text ?? (nightVision.isOn ? 'NVG' : 'DTV');
    }
    case 'flirmode':
      return () => pin.text ?? 'WHOT';
    default:
      return undefined;
  }
}

function magazineNameReader({ settings, weapons }: Simulation, { name, index = 1 }: SourceRef): Reader {
  const pylon = weapons.pylon(index);
  const pin = new PylonPin(settings, name, index);
  return () => pin.setting.text ?? (name === 'pylonmagazinename' ? pylon.name : pylon.shortName);
}
