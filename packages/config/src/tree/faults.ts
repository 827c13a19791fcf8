import type { Diagnostic } from '@boresight/base';
import { locate } from '@boresight/base';
import type { ConfigClass } from '../config-class.ts';
import type { Property } from '../syntax.ts';

export const MAX_ANCESTORS = 1000;

export const missingParent = (parent: ConfigClass): Diagnostic => ({
  code: 'missing-parent',
  severity: 'note',
  message: `Class ${parent.name} is defined in nothing that is loaded, so nothing is inherited from it.`,
  help: 'That is normal for a class of the base game. To use what it holds, load its addon with --mod.',
  location: locate(parent),
});

export const undeclaredParent = (heir: ConfigClass): Diagnostic => ({
  code: 'undeclared-parent',
  severity: 'warning',
  message: `The parent class ${heir.parentName} is not declared before this class.`,
  help: `Check its spelling, and move it above this class, or write class ${heir.parentName}; there.`,
  location: locate(heir),
  lookedIn: heir.outer?.path,
});

export const inheritanceCycle = (member: ConfigClass): Diagnostic => ({
  code: 'inheritance-cycle',
  severity: 'error',
  message: `Class ${member.name} inherits from itself through ${member.parentName}, so it is read without a parent.`,
  help: 'Give one of the classes in the cycle another parent.',
  location: locate(member),
});

export const tooManyAncestors = (heir: ConfigClass): Diagnostic => ({
  code: 'limit-exceeded',
  severity: 'error',
  message: `Class ${heir.name} is past the limit of ${MAX_ANCESTORS} ancestors, so it is read without a parent.`,
  help: 'Let the classes inherit from one common parent instead of from each other.',
  location: locate(heir),
});

export const indirectAppend = (property: Property): Diagnostic => ({
  code: 'indirect-append',
  severity: 'warning',
  message: `The direct parent does not set ${property.name}[] with =, so the game may keep only the items added here.`,
  help: `Write the whole array: ${property.name}[] = {...};`,
  location: locate(property),
});
