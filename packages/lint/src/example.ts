import type { Rule } from './rule.ts';

/** The diff of each file in a rule's example, by the file's name. */
export function diffsOf({ example = {} }: Rule): [file: string, diff: string][] {
  const diffs = typeof example === 'string' ? { 'config.cpp': example } : example;
  return Object.entries(diffs).map(([file, diff]) => [file, diff.replace(/^\n/, '')]);
}

/** What a rule has to say, as Markdown. */
export function explainRule(rule: Rule): string {
  const diffs = diffsOf(rule).map(([file, diff]) => {
    const caption = typeof rule.example === 'string' ? '' : `\`${file}\`\n\n`;
    return `${caption}\`\`\`diff\n${diff}\n\`\`\``;
  });
  return [`${rule.summary} Level: ${rule.level}.`, rule.explanation, ...diffs].join('\n\n');
}
