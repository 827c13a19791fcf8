import { type Location, locate } from '@boresight/base';
import type { ConfigClass, Value } from '@boresight/config';
import type { Workspace } from '@boresight/workspace';

/** A config names a font's files by their common stem. */
const FONT_FILE_ENDING = /(\.fxy|-\d\d\.paa)$/;
const HTML_ENDING = /\.html?$/;

const normalised = (path: string): string =>
  path.trim().toLowerCase().replaceAll('/', '\\').replace(/^\\/, '');

/** Finds where the project's config names a texture, a font or a font's file. It reads the config when first asked. */
export class AssetMentions {
  private readonly workspace: Workspace;
  /** The first value that holds each text. */
  private values: Map<string, Value> | undefined;

  constructor(workspace: Workspace) {
    this.workspace = workspace;
  }

  /** Nothing for a name that only a state or a script gives. */
  whereNamed(name: string): Location | undefined {
    const { settings } = this.workspace;
    if (settings.fonts.includes(name)) return settings.locate('fonts', settings.fonts.indexOf(name));
    const value =
      this.workspace.config.child('CfgFontFamilies')?.child(name)?.value('fonts') ?? this.valueNaming(name);
    return value && locate(value);
  }

  private valueNaming(name: string): Value | undefined {
    this.values ??= textsOf(this.workspace);
    const path = normalised(name);
    const exact = this.values.get(path) ?? this.values.get(path.replace(FONT_FILE_ENDING, ''));
    if (exact) return exact;
    // As in structured text: <img image='\mod\icon.paa'/>.
    const delimited = ["'", '"', '\\'].map((before) => before + path);
    const values = [...this.values];
    const found =
      values.find(([text]) => delimited.some((part) => text.includes(part))) ??
      values.find(([text]) => this.isPageShowing(text, path));
    return found?.[1];
  }

  /** An HTML page names its pictures from its own folder, so only their last names can be compared. */
  private isPageShowing(page: string, picture: string): boolean {
    const bytes = HTML_ENDING.test(page) ? this.workspace.findAsset(page)?.read() : undefined;
    return new TextDecoder().decode(bytes).toLowerCase().includes(picture.split('\\').at(-1)!);
  }
}

/** Of the project's own classes first, and then of what they inherit. The rest of the game is not read. */
function textsOf(workspace: Workspace): Map<string, Value> {
  const values = new Map<string, Value>();
  const note = (value: Value, holder: ConfigClass): void => {
    if (value.kind === 'array') for (const item of value.items) note(item, holder);
    const text = value.kind === 'string' && normalised(holder.toText(value) ?? '');
    if (text && !values.has(text)) values.set(text, value);
  };
  const isOwn = (one: ConfigClass): boolean => one === workspace.config || workspace.owns(one);
  // A set's iterator also visits what is added meanwhile.
  const own = new Set([workspace.config]);
  for (const holder of own) for (const child of holder.ownClasses()) if (isOwn(child)) own.add(child);
  const all = new Set(own);
  for (const holder of all) {
    for (const { value } of holder.ownProperties()) note(value, holder);
    if (holder.parent) all.add(holder.parent);
    if (!own.has(holder)) for (const child of holder.ownClasses()) all.add(child);
  }
  return values;
}
