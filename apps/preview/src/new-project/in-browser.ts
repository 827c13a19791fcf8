import { filesOfTemplate, namingOf, TEMPLATES } from '@boresight/language/templates';
import { exampleText } from '../project/examples.ts';
import type { Opened } from '../project/project.ts';

/** Nothing for a template that this version does not have. */
export function projectInBrowser(templateName: string, name: string): Opened | undefined {
  const template = TEMPLATES.find((one) => one.name === templateName);
  if (!template) return undefined;
  // Drafts go by the folder, so two templates must not share one.
  const path = `/${namingOf(name).prefix}-${template.name}`;
  const texts = Object.entries(filesOfTemplate(template, name, exampleText));
  const files = new Map(texts.map(([file, text]) => [`${path}/${file}`, new Blob([text])]));
  return { name, isNew: true, source: { kind: 'files', path, files } };
}
