import { ConfigEntry } from '@boresight/config';
import {
  asArray,
  asNumber,
  asString,
  type Commands,
  GameValue,
  mismatch,
  NULLS,
  printSqf,
  type SqfValue,
} from '@boresight/sqf';
import type { Game } from '../game.ts';
import { named } from '../world/commands/on-entity.ts';
import { LiveControl } from './live-control.ts';
import { LiveDisplay } from './live-display.ts';

const TITLE_LAYER = 'title';

/** Nothing for a null one. */
function asDisplay(value: SqfValue): LiveDisplay | undefined {
  if (!(value instanceof GameValue) || value.typeName !== 'DISPLAY') throw mismatch('a display', value);
  return value instanceof LiveDisplay && value.isOpen ? value : undefined;
}

/** Opening and closing overlays and dialogs, and finding their controls. */
export function displayCommands(game: Game): Commands {
  const { ui, journal } = game;

  function noteMissing(name: string): undefined {
    journal.guess(`class ${name.toLowerCase()}`, () => ({
      code: 'not-drawn',
      message: `The class ${name} is not loaded, so nothing is made from it.`,
      help: 'Check its name, or load what has it with --game or --mod.',
    }));
    return undefined;
  }

  function cutRsc(layer: SqfValue, operand: SqfValue): SqfValue {
    const name = asString(asArray(operand)[0]);
    const found = game.config.child('RscTitles')?.child(name);
    // The game's own `Default` is an empty overlay, which scripts use to clear a layer.
    ui.showTitle(
      printSqf(layer),
      found?.isDefined ? found : /^(?:default)?$/i.test(name) ? undefined : noteMissing(name),
    );
    return 0;
  }

  function cutText(layer: SqfValue, operand: SqfValue): SqfValue {
    const text = printSqf(asArray(operand)[0] ?? '');
    ui.showTitle(printSqf(layer), undefined);
    if (text !== '') journal.write(`title: ${text}`);
    return 0;
  }

  function fadeOut(layer: SqfValue, seconds: SqfValue): SqfValue {
    const display = ui.layers.get(printSqf(layer));
    if (asNumber(seconds) <= 0) ui.close(display);
    else if (display)
      display.closesAtSeconds = Math.min(display.closesAtSeconds, game.gameSeconds + asNumber(seconds));
    return 0;
  }

  function open(name: SqfValue | undefined): LiveDisplay | undefined {
    const configClass = ui.displayClass(asString(name));
    return configClass ? ui.showDialog(configClass) : noteMissing(asString(name));
  }

  function findDisplay(id: SqfValue): SqfValue {
    const titles = new Set(ui.layers.values());
    const found =
      typeof id === 'string'
        ? ui.textures.get(id.toLowerCase())
        : [...ui.displays].findLast((display) => display.idd === id && id !== -1 && !titles.has(display));
    return found?.isOpen ? found : NULLS.displayNull;
  }

  const controlOf = (display: LiveDisplay | undefined, idc: SqfValue): SqfValue =>
    (display && withIdc(display.controls, asNumber(idc))) ?? NULLS.controlNull;

  function ctrlCreate(holder: SqfValue, operand: SqfValue): SqfValue {
    const [given, idc, group] = asArray(operand);
    const display = asDisplay(holder);
    const configClass = given instanceof ConfigEntry ? given.configClass : asString(given);
    if (!display || configClass === undefined) return NULLS.controlNull;
    const parent = group instanceof LiveControl && !group.isDeleted ? group : undefined;
    return (
      ui.create(parent?.display ?? display, configClass, asNumber(idc), parent) ??
      noteMissing(String(given)) ??
      NULLS.controlNull
    );
  }

  return {
    nullary: {
      dialog: () => ui.dialogs.length > 0,
      allDisplays: () => [...ui.displays].filter((display) => ![...ui.layers.values()].includes(display)),
    },
    unary: {
      cutRsc: (operand) => cutRsc(0, operand),
      cutText: (operand) => cutText(0, operand),
      titleRsc: (operand) => cutRsc(TITLE_LAYER, operand),
      ...named('titleText titleCut', (operand: SqfValue) => cutText(TITLE_LAYER, operand)),
      titleFadeOut: (seconds) => fadeOut(TITLE_LAYER, seconds),
      createDialog: (operand) =>
        Array.isArray(operand) ? (open(operand[0]) ?? NULLS.displayNull) : open(operand) !== undefined,
      closeDialog(exitCode) {
        ui.close(ui.dialogs.at(-1), asNumber(exitCode));
        return null;
      },
      findDisplay,
      displayCtrl: (idc) => controlOf(ui.dialogs.at(-1), idc),
      displayUpdate: () => null,
      ctrlIDD: (display) => asDisplay(display)?.idd ?? -1,
      displayParent: (display) => (asDisplay(display)?.configClass ? ui.mission : NULLS.displayNull),
      displayUniqueName: (display) => [...ui.textures].find(([, other]) => other === display)?.[0] ?? '',
      allControls: (holder) =>
        holder instanceof LiveControl ? [...holder.children] : (asDisplay(holder)?.allControls ?? []),
    },
    binary: {
      cutRsc,
      cutText,
      cutFadeOut: fadeOut,
      createDisplay: (parent, name) => (asDisplay(parent) && open(name)) ?? NULLS.displayNull,
      closeDisplay(display, exitCode) {
        ui.close(asDisplay(display), asNumber(exitCode));
        return null;
      },
      displayCtrl: (display, idc) => controlOf(asDisplay(display), idc),
      ctrlCreate,
    },
  };
}

/** The first in paint order, at any depth. */
export function withIdc(controls: readonly LiveControl[], idc: number): LiveControl | undefined {
  for (const control of controls) {
    const found = control.idc === idc ? control : withIdc(control.children, idc);
    if (found) return found;
  }
  return undefined;
}
