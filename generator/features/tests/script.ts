import type { Model } from '../../config/model.js';
import { paragraphs } from '../../text/layout.js';
import { commentText, literal } from '../../text/quote.js';
import { sqlFile } from '../../text/sql-file.js';

/** A statement or comment that prepares, or one that is an assertion. */
export type Step = string | { assertion: string };

/** In TAP, a bare # would start a directive such as SKIP. */
export const title = (text: string): string => literal(commentText(text).replaceAll('#', '\\x23'));

export const assert = (name: string, ...args: string[]): Step => ({
  assertion: `select ${name}(${args.join(', ')});`,
});

/** It names the file, so that a user's copy of it does not count as ours. */
export const markOf = (path: string): string =>
  `pg-gettext, ${path}. Generated: change the config, not this file.`;

export function testScript(path: string, model: Model, sections: Step[][]): string {
  const count = sections.flat().filter((step) => typeof step !== 'string').length;
  return paragraphs([
    sqlFile('tests/begin', { mark: markOf(path), lockTimeout: literal(model.lockTimeout) }),
    `select plan(${count});`,
    ...sections.map((steps) =>
      steps.map((step) => (typeof step === 'string' ? step : step.assertion)).join('\n'),
    ),
    'select * from finish();\nrollback;\n',
  ]);
}
