import type { Rule } from '../../rule.ts';

export const unknownCharset: Rule = {
  code: 'unknown-charset',
  level: 'warning',
  summary: 'An HTML file declares a charset that is unknown.',
  explanation:
    'Its encoding is guessed, so letters beyond ASCII may come out wrong. Save it as UTF-8, and say so.',
  example: {
    'config.cpp': `
  class Panel {
    idd = 1;
    class Controls { class Notes { type = 9; filename = "notes.html"; x = 0; y = 0; w = 1; h = 1; }; };
  };`,
    'notes.html': `
- <meta charset="utf-9">
+ <meta charset="utf-8">
  <p>Hold at the river.</p>`,
  },
};
