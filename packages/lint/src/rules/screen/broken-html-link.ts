import type { Rule } from '../../rule.ts';

export const brokenHtmlLink: Rule = {
  code: 'broken-html-link',
  level: 'warning',
  summary: 'A link in an HTML file leads to no section.',
  explanation: 'A click on it does nothing. A section starts with `<a name="…"></a>`.',
  example: {
    'config.cpp': `
  class Panel {
    idd = 1;
    class Controls { class Notes { type = 9; filename = "notes.html"; x = 0; y = 0; w = 1; h = 1; }; };
  };`,
    'notes.html': `
- <p><a href="#rout">Route</a></p>
+ <p><a href="#route">Route</a></p>
  <hr>
  <p><a name="route"></a>Hold at the river.</p>`,
  },
};
