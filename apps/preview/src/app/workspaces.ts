import { computed } from '@preact/signals';
import type { ComponentType } from 'preact';
import { stored } from '../state/stored.ts';
import { lazy } from '../ui/lazy.tsx';
import { DisplaysWorkspace } from './displays-workspace.tsx';

/** All that lies under the header. Wrap a further one in `lazy`, so that it costs nothing until it is chosen. */
interface Workspace {
  readonly title: string;
  readonly Content: ComponentType;
}

export const WORKSPACES: readonly Workspace[] = [
  { title: 'Displays', Content: DisplaysWorkspace },
  {
    title: 'Status monitor',
    Content: lazy(async () => (await import('../monitor/monitor-workspace.tsx')).MonitorWorkspace),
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
