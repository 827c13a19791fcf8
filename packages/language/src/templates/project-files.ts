import { printValue } from '../edits/text/print.ts';
import type { ExampleText, Files, Naming, Template } from './template.ts';

const ADDON_FOLDER = 'addons/main';
const LONGEST_PREFIX = 32;
const INDENT = '    ';

export const gamePathOf = ({ prefix }: Naming): string => `z\\${prefix}\\addons\\main`;

/** Any name will do. `My Jet` gives the prefix `my_jet`. */
export function namingOf(name: string): Naming {
  const unaccented = name.normalize('NFKD').replace(/\p{M}/gu, '').toLowerCase();
  const words = (unaccented.match(/[a-z\d]+/g) ?? []).join('_').slice(0, LONGEST_PREFIX);
  const prefix = /^[a-z]/.test(words) ? words : `my_${words || 'mod'}`;
  // The game takes a text that starts with $ for a stringtable's key, and a backslash may join lines.
  const title = name
    .replace(/[\p{Cc}\s\\]+/gu, ' ')
    .replace(/^[\s$@]+/, '')
    .trim();
  return { title: title || prefix, prefix };
}

/** A whole project, by the paths from its folder. */
export function filesOfTemplate(template: Template, name: string, exampleText: ExampleText): Files {
  const naming = namingOf(name);
  const addon = { $PBOPREFIX$: `${gamePathOf(naming)}\n`, ...template.addon(naming, exampleText) };
  const inAddon = Object.entries(addon).map(([path, text]) => [
    `${ADDON_FOLDER}/${path}`,
    text.replace(/^\t+/gm, (tabs) => INDENT.repeat(tabs.length)),
  ]);
  return {
    'README.md': readme(template, naming),
    'boresight.toml': `# Boresight's project file. Every other key is optional.\nversion = 1\n${template.settings ?? ''}`,
    'mod.cpp': `name = ${printValue(naming.title)};\n`,
    '.hemtt/project.toml': hemttProject(naming),
    ...Object.fromEntries(inAddon),
  };
}

/** The entry in `CfgPatches`, by which the game knows an addon. */
export function patchOf(naming: Naming, units: readonly string[], requiredAddons: readonly string[]): string {
  return `class CfgPatches {
	class ${naming.prefix}_main {
		name = ${printValue(naming.title)};
		units[] = ${printValue(units)};
		weapons[] = {};
		requiredVersion = 2.14;
		requiredAddons[] = ${printValue(requiredAddons)};${requiredAddons.length > 0 ? ' // boresight-ignore missing-addon: the game has it' : ''}
	};
};`;
}

const hemttProject = ({ title, prefix }: Naming): string => `name = ${JSON.stringify(title)}
mainprefix = "z"
prefix = "${prefix}"

[version]
major = 0
minor = 1
patch = 0
git_hash = 0
`;

const readme = (template: Template, naming: Naming): string => `# ${naming.title.replace(/[<[*_`#]/g, '\\$&')}

${template.guide(naming)}

## Working on it

| In this folder, run | To |
| --- | --- |
| \`boresight .\` | See it in any state, draw on it, and have it redrawn at each save |
| \`boresight check .\` | Find what the game would silently leave out |
| \`hemtt build\` | Pack it with HEMTT, as a mod in \`.hemttout/build\` |

For Addon Builder, give \`${ADDON_FOLDER}\` as the source, and \`${gamePathOf(naming)}\` as the addon prefix.
`;
