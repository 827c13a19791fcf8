import type { Rule } from '../../rule.ts';

export const lineEnds: Rule = {
  code: 'line-ends',
  level: 'warning',
  summary: "A file's lines end in CR alone.",
  explanation:
    'Boresight reads them as lines. The game drops CR, so there a `//` comment or a directive swallows ' +
    'the rest of the file. Save it with CRLF or LF line ends.',
};
