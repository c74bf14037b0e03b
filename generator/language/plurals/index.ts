export { builtInPluralForms, DEFAULT_PLURAL_FORMS } from './built-in.js';
export { parsePluralForms, type PluralRule } from './rule.js';
