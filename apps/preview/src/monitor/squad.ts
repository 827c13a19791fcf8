import { InputError } from '@boresight/base';
import {
  type Casualty,
  formatSquad,
  parseSquad,
  type Settings,
  type Squad,
  StatusMonitor,
  type Unit,
} from '@boresight/status-monitor';
import { baseName } from '@boresight/workspace';
import { computed, signal } from '@preact/signals';
import { stored } from '../state/stored.ts';
import { EXAMPLE_FOLDER, EXAMPLE_TEXTS } from './examples.ts';
import { medical, presets } from './medical.ts';

export const SAMPLE_SQUAD: Squad = parseSquad(EXAMPLE_TEXTS[`${EXAMPLE_FOLDER}/squad.json`]!, 'squad.json');

/** As a squad file, so that its version guards what this browser keeps. */
const kept = stored<string>('monitor.squad', '');

export const squad = signal(keptSquad());

function keptSquad(): Squad {
  try {
    return parseSquad(kept.peek(), 'squad.json');
  } catch {
    return SAMPLE_SQUAD;
  }
}

export function setSquad(next: Squad): void {
  squad.value = next;
  kept.value = formatSquad(next);
}

export const changeSquad = (change: Partial<Squad>): void => setSquad({ ...squad.value, ...change });

export const changeSettings = (change: Partial<Settings>): void =>
  changeSquad({ settings: { ...squad.value.settings, ...change } });

export const changeUnit = (index: number, change: Partial<Unit>): void =>
  changeSquad({ units: squad.value.units.map((unit, at) => (at === index ? { ...unit, ...change } : unit)) });

export const without = <Item>(list: readonly Item[], index: number): Item[] =>
  list.filter((_, at) => at !== index);

/** By the config's own spelling. Nothing if the squad was made with another config. */
export const presetOf = ({ preset }: Casualty): string | undefined =>
  presets.value.find((name) => name.toLowerCase() === preset.toLowerCase());

/** A casualty whose preset is missing or broken is shown unhurt, and stays in the squad. */
export const simulation = computed((): { monitor: StatusMonitor; fault?: string } => {
  const { config } = medical.value;
  const keeping = (isKept: (casualty: Casualty) => unknown): StatusMonitor => {
    const units = squad.value.units.map(({ casualty, ...unit }) =>
      casualty && isKept(casualty) ? { ...unit, casualty } : unit,
    );
    return new StatusMonitor({ ...squad.value, units }, () => config);
  };
  try {
    return { monitor: keeping(presetOf) };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { monitor: keeping(() => false), fault: placed(error.message, error.details) };
  }
});

/** A message with its file, line and help, for where there is no source to point at. */
export function placed(message: string, { location, help }: InputError['details']): string {
  const place = location && `${baseName(location.file)}:${location.line}:`;
  return [place, message.replace(/[^.?]$/, '$&.'), help].filter(Boolean).join(' ');
}
