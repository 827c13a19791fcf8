import { fileURLToPath } from 'node:url';
import { mergeConfigs, parseConfig } from '@boresight/config';
import { frameToJson, type ItemJson } from '@boresight/graphics';
import { Project } from '@boresight/project';
import { WorkspaceLoader } from '@boresight/workspace';
import { absolutePath, nodeFileSystem } from '@boresight/workspace/node';
import { parseSquad, StatusMonitor } from '../src/index.ts';

export const fixture = (path: string): string =>
  absolutePath(fileURLToPath(new URL(`../../../fixtures/status-monitor/${path}`, import.meta.url)));

export const open = (path: string): Project =>
  new Project(new WorkspaceLoader(nodeFileSystem, path, { game: false }).load());

export const configOf = (text: string) => mergeConfigs([parseConfig(text)]);

export const LAYOUTS = { pills: open(fixture('pills/config.cpp')), cards: open(fixture('cards/config.cpp')) };
export const MEDICAL = open(fixture('medical/config.cpp')).workspace.config;

export const monitorOf = (squad: object, config = MEDICAL): StatusMonitor =>
  new StatusMonitor(
    parseSquad(JSON.stringify(squad), 'squad.json', () => config),
    () => config,
  );

/** What a layout draws, in paint order. */
export function draw(monitor: StatusMonitor, timeSeconds = 0, layout = LAYOUTS.pills): ItemJson[] {
  const set = monitor.stateAt(timeSeconds);
  const lists = layout.displays.map((display) => display.draw({ set, timeSeconds }));
  return frameToJson(lists).displays.flatMap(({ items }) => items);
}
