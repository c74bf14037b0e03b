// The checks of one translation, as pure functions: for `check`, `import` and the editor.
export { checkTranslation, type CheckedEntry, type CheckRules } from './check-translation.js';
export { failureLine, failureText } from './describe-failure.js';
export { CHECKS, type CheckName, type Failure } from './failure.js';
