import type { Rule } from '../../rule.ts';

export const missingHtml: Rule = {
  code: 'missing-html',
  level: 'warning',
  summary: 'The file of an HTML control cannot be found.',
  explanation:
    "The control stays empty. Start the path with the addon's prefix or, in a mission, at the mission's " +
    'folder.',
  example: {
    'config.cpp': `
  class Panel {
    idd = 1;
    class Controls {
-     class Notes { type = 9; filename = "note.html"; x = 0; y = 0; w = 1; h = 1; };
+     class Notes { type = 9; filename = "notes.html"; x = 0; y = 0; w = 1; h = 1; };
    };
  };`,
    'notes.html': `
  <p>Hold at the river.</p>`,
  },
};
