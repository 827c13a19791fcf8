import { computed } from '@preact/signals';
import type { ComponentType } from 'preact';
import type { Palette } from '../palette/palette.ts';
import { stored } from '../state/stored.ts';
import { lazy } from '../ui/lazy.tsx';
import { DisplaysWorkspace } from './displays-workspace.tsx';

/** All that lies under the header. Wrap a further one in `lazy`, so that it costs nothing until it is chosen. */
interface Workspace {
  readonly title: string;
  readonly Content: ComponentType;
  /** What takes a dropped SVG. */
  palette?(): Promise<Palette>;
}

export const WORKSPACES: readonly Workspace[] = [
  {
    title: 'Displays',
    Content: DisplaysWorkspace,
    palette: async () => (await import('../view/palette.tsx')).palette,
  },
  {
    title: 'Status monitor',
    Content: lazy(async () => (await import('../monitor/monitor-workspace.tsx')).MonitorWorkspace),
    palette: async () => (await import('../monitor/palette.tsx')).palette,
  },
  {
    title: 'Review',
    Content: lazy(async () => (await import('../review/review-workspace.tsx')).ReviewWorkspace),
  },
];

export const workspaceTitle = stored<string>('workspace', '', 'sessionStorage');
export const workspace = computed(
  () => WORKSPACES.find(({ title }) => title === workspaceTitle.value) ?? WORKSPACES[0]!,
);
