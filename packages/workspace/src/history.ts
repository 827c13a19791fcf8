import { ConfigReader, ScriptExpander } from '@boresight/config';
import type { Archive } from './addons/archive.ts';
import type { ReadConfig } from './configs/configs.ts';
import type { KeptContent } from './files/contents.ts';
import { Memo } from './memo.ts';
import type { KeptTable } from './stringtables.ts';

/** What a loader keeps between loads. */
export class History {
  readonly reader = new ConfigReader();
  readonly scriptExpander = new ScriptExpander();
  readonly contents = new Memo<KeptContent>();
  readonly configs = new Memo<ReadConfig>();
  readonly archives = new Memo<Archive>();
  readonly stringtables = new Memo<KeptTable>();

  startLoad(): void {
    for (const memo of [this.contents, this.configs, this.archives, this.stringtables]) memo.startLoad();
  }
}
