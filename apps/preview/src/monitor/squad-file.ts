import { InputError } from '@boresight/base';
import { formatSquad, parseSquad } from '@boresight/status-monitor';
import { chooseFiles } from '../ui/choose-files.ts';
import { download } from '../ui/download.ts';
import { notifyOfError } from '../ui/toasts.tsx';
import { placed, setSquad, squad } from './squad.ts';

export async function openSquad(): Promise<void> {
  const [file] = await chooseFiles({ accept: '.json,.jsonc' });
  try {
    if (file) setSquad(parseSquad(new Uint8Array(await file.arrayBuffer()), file.name));
  } catch (error) {
    notifyOfError(error instanceof InputError ? placed(error.message, error.details) : error);
  }
}

export const saveSquad = (): void =>
  download('squad.json', new Blob([formatSquad(squad.value)], { type: 'application/json' }));
