import type { Rule } from '../../rule.ts';

export const unreadableAsset: Rule = {
  code: 'unreadable-asset',
  level: 'warning',
  summary: 'A texture or a font is damaged, or is in a format that cannot be read.',
  explanation:
    'A placeholder is drawn for a texture, and a stand-in for a font. Convert the picture to PAA again, ' +
    "or restore the font's `.fxy` and `.paa` files. A Git LFS pointer in place of a file needs `git lfs pull`.",
};
