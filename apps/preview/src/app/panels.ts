import { ControlsPanel } from '../controls/controls-panel.tsx';
import { DisplaysPanel } from '../finder/displays-panel.tsx';
import type { Panel } from '../layout/docks.ts';
import { isInPanel } from '../panel/host.ts';
import { ProblemCounts, ProblemsPanel } from '../problems/problems-panel.tsx';
import { FindingCounts } from '../scripts/notices.tsx';
import { lazy } from '../ui/lazy.tsx';

export const PANELS: Readonly<Record<'left' | 'right' | 'bottom', readonly Panel[]>> = {
  left: [
    { title: 'Displays', Content: DisplaysPanel },
    {
      title: 'Elements',
      Content: lazy(async () => (await import('../inspector/elements-panel.tsx')).ElementsPanel),
    },
    { title: 'Parts', Content: lazy(async () => (await import('../view/palette.tsx')).Parts) },
  ],
  right: [
    { title: 'Controls', Content: ControlsPanel },
    { title: 'World', Content: lazy(async () => (await import('../world/world-panel.tsx')).WorldPanel) },
    {
      title: 'Scripts',
      Content: lazy(async () => (await import('../scripts/scripts-panel.tsx')).ScriptsPanel),
    },
  ],
  bottom: [
    ...(isInPanel
      ? []
      : [{ title: 'Code', Content: lazy(async () => (await import('../code/code-panel.tsx')).CodePanel) }]),
    { title: 'Problems', Content: ProblemsPanel, Badge: ProblemCounts },
    {
      title: 'Console',
      Content: lazy(async () => (await import('../scripts/console-panel.tsx')).ConsolePanel),
      Badge: FindingCounts,
    },
    {
      title: 'Profiler',
      Content: lazy(async () => (await import('../profiler/profiler-panel.tsx')).ProfilerPanel),
    },
  ],
};

export const Inspector = lazy(async () => (await import('../inspector/inspector.tsx')).Inspector);
