import { Parser } from 'htmlparser2';

/** A row of a mod list from the Arma 3 Launcher. */
export interface PresetMod {
  title: string;
  readonly isDlc: boolean;
  workshopId?: string;
  /** For a mod that is not from the Workshop. */
  localFolder?: string;
  /** Where its row starts. */
  readonly offset: number;
}

/** Gives nothing for a page that is no such list. */
export function readPreset(html: string): PresetMod[] | undefined {
  const mods: PresetMod[] = [];
  let isPreset = false;
  let row: PresetMod | undefined;
  let isInTitle = false;

  function openTag(_tag: string, attributes: Record<string, string | undefined>): void {
    const type = attributes['data-type'];
    isPreset ||= attributes.name === 'arma:Type';
    if (type === 'ModContainer' || type === 'DlcContainer') {
      row = { title: '', isDlc: type === 'DlcContainer', offset: parser.startIndex };
      mods.push(row);
    }
    if (!row) return;
    isInTitle ||= type === 'DisplayName';
    if (type === 'Link') row.workshopId = /[?&]id=(\d+)/.exec(attributes.href ?? '')?.[1];
    row.localFolder ??= /^local:[^|]*\|([^|]+)/.exec(attributes['data-meta'] ?? '')?.[1];
  }

  function closeTag(tag: string): void {
    if (tag === 'td') isInTitle = false;
    if (tag === 'tr') row = undefined;
  }

  function addText(text: string): void {
    if (row && isInTitle) row.title += text;
  }

  const parser = new Parser({ onopentag: openTag, onclosetag: closeTag, ontext: addText });
  parser.end(html);
  if (!isPreset && mods.length === 0) return undefined;
  return mods.map((mod) => ({ ...mod, title: mod.title.replace(/\s+/g, ' ').trim() }));
}
