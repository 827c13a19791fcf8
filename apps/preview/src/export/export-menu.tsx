import { Camera, Clapperboard, Download, Image, LayoutGrid, Link, PenTool } from 'lucide';
import type { JSX } from 'preact';
import { isCockpit } from '../state/shown.ts';
import { currentLink } from '../state/view.ts';
import { copyText } from '../ui/clipboard.ts';
import { MenuItem, Popover } from '../ui/popover.tsx';
import { notifyOfError } from '../ui/toasts.tsx';

const pictures = (name: keyof typeof import('./pictures.ts')) => (): void =>
  void import('./pictures.ts').then((module) => module[name]()).catch(notifyOfError);

const states = (name: keyof typeof import('./states.tsx')) => (): void =>
  void import('./states.tsx').then((module) => module[name]()).catch(notifyOfError);

export function ExportMenu(): JSX.Element {
  return (
    <Popover icon={Download} label="Export">
      <MenuItem icon={Image} label="PNG" onChoose={pictures('exportPng')} />
      {!isCockpit.value && <MenuItem icon={PenTool} label="SVG" onChoose={pictures('exportSvg')} />}
      <MenuItem
        icon={LayoutGrid}
        label="Contact sheet of all pages"
        onChoose={pictures('exportContactSheet')}
      />
      <hr />
      <MenuItem icon={Link} label="Copy a link to this state" onChoose={() => copyText(currentLink())} />
      <MenuItem icon={Clapperboard} label="Save as a scenario…" onChoose={states('askToSaveScenario')} />
      <MenuItem icon={Camera} label="Save as a snapshot case…" onChoose={states('askToSaveSnapshotCase')} />
    </Popover>
  );
}
