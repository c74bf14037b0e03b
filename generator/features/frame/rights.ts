import type { Model } from '../../config/model.js';
import { paragraphs } from '../../text/layout.js';
import { ident } from '../../text/quote.js';
import { isRoutine, objectName, type Access, type DbObject, type Section } from '../feature.js';

/** The roles that get an access, as SQL. Empty for the owner alone. */
export function grantees({ roles }: Model, access: Access): string {
  const names: Record<Access, (string | undefined)[]> = {
    reader: [roles.reader, roles.translator],
    translator: [roles.translator],
    owner: [],
  };
  const present = [...new Set(names[access].filter((name) => name !== undefined))];
  return present.includes('public') ? 'public' : present.map(ident).join(', ');
}

function statement(action: string, objects: DbObject[], roles: string): string[] {
  if (objects.length === 0 || roles === '') return [];
  const preposition = action.startsWith('grant') ? 'to' : 'from';
  return [
    `${action}\n  ${objects.map((object) => objectName(object)).join(',\n  ')}\n  ${preposition} ${roles};`,
  ];
}

export function rightsSection(model: Model, objects: DbObject[]): Section {
  const routines = objects.filter(isRoutine);
  const relations = objects.filter((object) => !isRoutine(object));
  const restricted = routines.filter(({ use }) => grantees(model, use) !== 'public');
  const grants = (['reader', 'translator'] as const).flatMap((access) => {
    const roles = grantees(model, access);
    const usable = ({ use }: DbObject): boolean => use === access;
    const writable = relations.filter(({ write }) => write === access);
    return [
      ...statement('grant select on', relations.filter(usable), roles),
      ...statement('grant insert, update, delete on', writable, roles),
      ...statement('grant execute on routine', routines.filter(usable), roles),
    ];
  });
  const sql = paragraphs([
    'call i18n.revoke_default_privileges();',
    ...statement('revoke execute on routine', restricted, 'public'),
    `grant usage on schema i18n to ${grantees(model, 'reader')};`,
    ...grants,
  ]);
  return { title: 'Rights', sql, objects: [] };
}
