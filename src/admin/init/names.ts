// What the name of a table or a column says about it.
import { MAX_NAME_BYTES } from '../../../generator/index.js';

export const words = (list: string): RegExp =>
  new RegExp(`(^|_)(${list.replace(/\s+/g, '|')})e?s?($|_)`);

const LABEL = words('name label title description caption text summary display heading term');
const TECHNICAL = words(`id uuid guid code key slug url uri path file filename mime hash checksum
  token secret password email phone iso lang locale color colour icon symbol version by`);

/** `displayName` and `Display Name` become `display_name`. */
export function snakeCase(name: string): string {
  return name
    .replace(/(?<=\p{Ll})(?=\p{Lu})/gu, '_')
    .replace(/[^\p{L}\d]+/gu, '_')
    .toLowerCase();
}

export const isLabel = (column: string): boolean => LABEL.test(snakeCase(column));
export const isTechnical = (column: string): boolean => TECHNICAL.test(snakeCase(column));

export const shownName = ({ schema, table }: { schema: string; table: string }): string =>
  `${schema}.${table}`;

/** The wanted name, cut and numbered until it fits and is free. It is then taken. */
export function claimName(wanted: string, taken: Set<string>): string {
  for (let attempt = 1; ; attempt++) {
    const characters = [...wanted];
    const name = (): string => characters.join('') + (attempt > 1 ? `_${attempt}` : '');
    while (Buffer.byteLength(name()) > MAX_NAME_BYTES) characters.pop();
    if (!taken.has(name())) {
      taken.add(name());
      return name();
    }
  }
}
