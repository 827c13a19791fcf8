import { ChevronDown, ChevronUp, Download } from 'lucide';
import type { JSX } from 'preact';
import { useEffect } from 'preact/hooks';
import { WithTools } from '../drawing/with-tools.tsx';
import { Dock } from '../layout/dock.tsx';
import { dock, type Panel, toggleDock } from '../layout/docks.ts';
import { Pane } from '../layout/pane.tsx';
import { opened } from '../project/project.ts';
import { lastName, shownNames } from '../state/shown.ts';
import { IconButton } from '../ui/icon.tsx';
import { lazy } from '../ui/lazy.tsx';
import { notifyOfError } from '../ui/toasts.tsx';
import { AflSwitch } from './afl-overlay.tsx';
import { downloadLayout } from './download-layout.ts';
import { drawing, selection } from './drawing.ts';
import { Choice } from './fields.tsx';
import { LayoutInspector } from './inspector.tsx';
import {
  BUILT_IN_LAYOUTS,
  builtInLayout,
  followLayout,
  layoutChoice,
  OPEN_PROJECT,
  usesProject,
} from './layout.ts';
import { SettingsPanel } from './settings-panel.tsx';
import { SimulatorPanel } from './simulator-panel.tsx';
import { SquadPanel } from './squad-panel.tsx';
import { Stage } from './stage.tsx';
import { Toolbar, Transport } from './toolbar.tsx';
import './monitor.css';

const docks = {
  left: dock('squad', 332, true),
  right: dock('monitor settings', 288, true),
  bottom: dock('layout', innerHeight * 0.36, false),
};

const inspectorDock = dock('layout inspector', innerHeight * 0.65, true);

const PANELS: Readonly<Record<keyof typeof docks, readonly Panel[]>> = {
  left: [
    { title: 'Squad', Content: SquadPanel },
    { title: 'Simulator', Content: SimulatorPanel },
    { title: 'Parts', Content: lazy(async () => (await import('./palette.tsx')).Parts) },
  ],
  right: [{ title: 'Settings', Content: SettingsPanel }],
  bottom: [
    { title: 'Layout', Content: lazy(async () => (await import('./layout-editor.tsx')).LayoutEditor) },
  ],
};

export function MonitorWorkspace(): JSX.Element {
  useEffect(followLayout, []);
  const isEditing = docks.bottom.isOpen.value;
  return (
    <div class="workbench">
      <Pane side="left" state={docks.left}>
        <Dock state={docks.left} panels={PANELS.left} />
      </Pane>
      <main class="column">
        <Toolbar />
        <WithTools drawing={drawing}>
          <Stage />
        </WithTools>
        <Transport />
        <Pane side="bottom" state={docks.bottom}>
          <Dock state={docks.bottom} panels={PANELS.bottom}>
            <AflSwitch />
            <LayoutChoice />
            <IconButton
              icon={Download}
              label="Download the whole layout"
              onClick={() => downloadLayout().catch(notifyOfError)}
            />
            <IconButton
              icon={isEditing ? ChevronDown : ChevronUp}
              label={isEditing ? 'Close the editor' : 'Edit the layout'}
              onClick={() => toggleDock(docks.bottom)}
            />
          </Dock>
        </Pane>
      </main>
      <Pane side="right" state={docks.right}>
        <Dock state={docks.right} panels={PANELS.right} />
        {selection.value && (
          <Pane side="bottom" state={inspectorDock}>
            <LayoutInspector />
          </Pane>
        )}
      </Pane>
    </div>
  );
}

function LayoutChoice(): JSX.Element {
  const [shown] = shownNames.value;
  const own: Record<string, string> = shown
    ? { [OPEN_PROJECT]: `${opened.value?.name} › ${lastName(shown)}` }
    : {};
  return (
    <Choice
      label="Layout"
      value={usesProject.value ? OPEN_PROJECT : builtInLayout.value}
      choices={{ ...BUILT_IN_LAYOUTS, ...own }}
      onChange={(key) => (layoutChoice.value = key)}
    />
  );
}
