import {
  KNOWN_SCRIPTS,
  MODIFIER_SCRIPTS,
  REGIONAL_SCRIPTS,
  USUAL_SCRIPTS,
} from '../language/scripts.js';
import { paragraphs, wrapList } from '../text/layout.js';
import { literal } from '../text/quote.js';
import { sqlFile } from '../text/sql-file.js';
import { routines, sqlFiles, type Section } from './section.js';

function jsonMembers(scripts: ReadonlyMap<string, string>): string {
  return wrapList([...scripts].map(([tag, script]) => `"${tag}": "${script}"`));
}

export function tagsSection(): Section {
  return {
    title: 'Language tags and fallback chains',
    sql: paragraphs([
      sqlFile('tags/scripts', {
        known: wrapList(KNOWN_SCRIPTS.map(literal)),
        regional: jsonMembers(REGIONAL_SCRIPTS),
        modifiers: jsonMembers(MODIFIER_SCRIPTS),
        usual: jsonMembers(USUAL_SCRIPTS),
      }),
      sqlFiles('tags', ['normalize-tag', 'lineage', 'language-chain']),
    ]),
    objects: routines('reader', [
      'known_scripts()',
      'regional_scripts()',
      'script_of(text)',
      'normalize_tag(text)',
      'require_tag(text)',
      'lineage(text)',
      'own_chain(text)',
      'language_chain(text)',
    ]),
  };
}
