import { useSignal } from '@preact/signals';
import { Bone, Redo2, Undo2 } from 'lucide';
import type { ComponentChildren, JSX } from 'preact';
import { useEffect } from 'preact/hooks';
import { lastName } from '../state/shown.ts';
import { Icon, IconButton } from '../ui/icon.tsx';
import { notifyOfError } from '../ui/toasts.tsx';
import { listenToCommands } from './commands.ts';
import type { Drawing } from './drawing.ts';
import { isShapeName, POINTING_TOOLS, SHAPE_TOOLS, type ShapeName, TOOLS, type ToolName } from './tools.ts';
import { WayChoice } from './way-choice.tsx';

const NEW_BONES = { fixed: 'fixed', linear: 'sliding', rotational: 'turning', vector: 'direction' };
/** These act on the points before them in a chain, and give no place of their own. */
const CARRIES_NOTHING = /^(?:limit|normalizedorsmaller)$/;

/** Puts the tools beside a stage, and their questions over it. */
export function WithTools({
  drawing,
  children,
}: {
  drawing: Drawing;
  children: ComponentChildren;
}): JSX.Element {
  useEffect(() => listenToCommands(drawing), [drawing]);
  const tool = drawing.tool.value;
  return (
    <div class="with-tools">
      <ToolStrip drawing={drawing} />
      <div class="column">
        {children}
        {isShapeName(tool) ? <ToolOptions drawing={drawing} tool={tool} /> : <WayChoice drawing={drawing} />}
      </div>
    </div>
  );
}

function ToolStrip({ drawing }: { drawing: Drawing }): JSX.Element {
  const isMfd = drawing.isMfd.value;
  useEffect(() => void (!isMfd && isShapeName(drawing.tool.peek()) && drawing.choose('select')), [isMfd]);
  const buttons = (tools: object): JSX.Element[] =>
    (Object.keys(tools) as ToolName[]).map((name) => (
      <IconButton
        key={name}
        icon={TOOLS[name].icon}
        label={TOOLS[name].label}
        shortcut={TOOLS[name].key}
        aria-pressed={drawing.tool.value === name}
        onClick={() => drawing.choose(name)}
      />
    ));
  return (
    <div class="tool-strip" role="toolbar" aria-label="Tools" aria-orientation="vertical">
      {buttons(POINTING_TOOLS)}
      {isMfd && <hr />}
      {isMfd && buttons(SHAPE_TOOLS)}
      <hr />
      <IconButton icon={Undo2} label="Undo" shortcut="Ctrl+Z" onClick={() => drawing.travel('undo')} />
      <IconButton icon={Redo2} label="Redo" shortcut="Ctrl+Y" onClick={() => drawing.travel('redo')} />
    </div>
  );
}

function ToolOptions({ drawing, tool }: { drawing: Drawing; tool: ShapeName }): JSX.Element {
  const { pen } = drawing;
  const bones = drawing.frames.value?.bones?.filter(({ type }) => !CARRIES_NOTHING.test(type)) ?? [];
  const names = bones.map(({ path }) => lastName(path));

  function chooseBone(choice: string): void {
    if (choice.startsWith('+')) void pen.addBone(choice.slice(1));
    else pen.bone.value = choice;
  }

  return (
    <div class="notice tool-options row">
      <span class="muted clipped">{TOOLS[tool].hint}</span>
      <Icon of={Bone} />
      <select
        aria-label="Bone"
        title="The bone that it hangs on"
        value={names.includes(pen.bone.value) ? pen.bone.value : ''}
        onChange={({ currentTarget }) => {
          chooseBone(currentTarget.value);
          currentTarget.blur();
        }}
      >
        <option value="">No bone</option>
        {names.map((name) => (
          <option key={name}>{name}</option>
        ))}
        {Object.entries(NEW_BONES).map(([type, word]) => (
          <option key={type} value={`+${type}`}>
            New {word} bone…
          </option>
        ))}
      </select>
      {SHAPE_TOOLS[tool].canBeFilled && (
        <label class="row">
          <input
            type="checkbox"
            checked={pen.isFilled}
            onChange={({ currentTarget }) => (pen.isFilled.value = currentTarget.checked)}
          />
          Filled
        </label>
      )}
      {tool === 'picture' && <TextureField drawing={drawing} />}
    </div>
  );
}

/** Offers the project's own pictures. */
function TextureField({ drawing: { host, pen } }: { drawing: Drawing }): JSX.Element {
  const paths = useSignal<readonly string[]>([]);
  useEffect(
    () => void host.worker.texturePaths().then((found = []) => (paths.value = found), notifyOfError),
    [host],
  );
  return (
    <>
      <input
        aria-label="Texture"
        placeholder="Its texture"
        list="texture-paths"
        value={pen.texture}
        onInput={({ currentTarget }) => (pen.texture.value = currentTarget.value)}
      />
      <datalist id="texture-paths">
        {paths.value.map((path) => (
          <option key={path} value={path} />
        ))}
      </datalist>
    </>
  );
}
