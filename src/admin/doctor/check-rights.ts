import {
  ident,
  installedRights,
  INTERNAL_SCHEMA,
  rolesWith,
  type Access,
  type Model,
} from '../../../generator/index.js';
import { kindOf } from '../installed-objects.js';
import { REINSTALL, someOf, type Drift, type Examination } from './drift.js';

const WRITES = ['insert', 'update', 'delete'];

/** Each privilege on each object that exists, with the roles that should have it. */
const RULES = `rule as (
  select rule.*, object.*
  from jsonb_to_recordset($1) as rule (name text, kind text, privilege text, roles text[], guarded boolean),
  lateral (
    select 'routine' as type, oid, oid::regprocedure::text as label, proowner as owner,
      coalesce(proacl, acldefault('f', proowner)) as acl, false as is_invoker
    from pg_proc where oid = case when rule.kind = 'routine' then to_regprocedure(rule.name) end
    union all
    select 'table', oid, oid::regclass::text, relowner, relacl || array(
      select unnest(attacl) from pg_attribute where attrelid = pg_class.oid and not attisdropped),
      coalesce('security_invoker=true' = any (reloptions), false)
    from pg_class where oid = case when rule.kind = 'relation' then to_regclass(rule.name) end
    union all
    select 'schema', oid, nspname::text, nspowner, nspacl, false
    from pg_namespace where rule.kind = 'schema' and nspname = rule.name
  ) as object
)`;

const LOST_GRANTS = `with ${RULES}
  select role, privilege, type, array_agg(label order by label) as objects
  from rule, unnest(roles) as role
  where case
    when role <> 'public' and role not in (select rolname from pg_roles) then false
    when type = 'routine' then not has_function_privilege(role, oid, privilege)
    when type = 'table' then not has_table_privilege(role, oid, privilege)
    else not has_schema_privilege(role, oid, privilege)
  end
  group by 1, 2, 3 order by 1, 2, 3`;

// A grant gives nothing new to a member of the right role, or on a security_invoker view.
const WRONG_GRANTS = `with ${RULES}
  select case grantee when 0 then 'public' else grantee::regrole::text end as role, type,
    string_agg(distinct privilege, ', ') as privileges, array_agg(distinct label) as objects
  from rule, aclexplode(nullif(acl, '{}')) as granted
  where guarded and not is_invoker and lower(privilege_type) = privilege and 'public' <> all (roles)
    and not exists (
      select from pg_roles
      where (pg_roles.oid = owner or rolname = any (roles))
        and case grantee when 0 then false else pg_has_role(grantee, pg_roles.oid, 'usage') end)
  group by 1, type, case when type <> 'routine' then label end order by 1, 2, 4`;

const OTHER_OWNERS = `with ${RULES}
  select distinct type, label, owner::regrole::text as found, relowner::regrole::text as usual
  from rule, pg_class
  where pg_class.oid = 'i18n.i18n_translations'::regclass and owner <> relowner
    and label ~ '^i18n(_lib|_internal)?[.]'
  order by label`;

/** A takeover keeps the grants that GNUmed had on these. */
function hasGnumedGrants({ compat, roles }: Model, name: string): boolean {
  const kept = ['keys', 'translations', 'curr_lang', ...(roles.translator ? [] : ['upd_tx'])];
  return compat === 'gnumed' && kept.some((object) => name === `i18n.${object}`);
}

/** `schema.name`, without quotes and arguments. */
function bareName(quoted: string): string {
  const parts = quoted.match(/"(?:[^"]|"")*"|[^".(]+/g) ?? [];
  const unquoted = (part: string): string => part.replace(/^"|"$/g, '').replaceAll('""', '"');
  return parts.slice(0, 2).map(unquoted).join('.');
}

/** `guarded` privileges change data or run as the owner, so no other role may have them. */
function objectRules({ model, record }: Examination): object[] {
  const rights = installedRights(model);
  return Object.entries(record.objects).flatMap(([description, { name }]) => {
    const bare = bareName(name);
    const kind = { function: 'routine', procedure: 'routine', table: 'relation', view: 'relation' }[
      kindOf(description)
    ];
    if (!kind) return [];
    const least = (readers: boolean, translators: string[]): Access =>
      translators.includes(bare) ? 'translator' : readers ? 'reader' : 'owner';
    const isClosed = rights.ownerUses.includes(bare) || bare.startsWith(`${INTERNAL_SCHEMA}.`);
    const use = least(!isClosed || rights.readersUse.includes(bare), rights.translatorsUse);
    const write = least(rights.readersWrite.includes(bare), rights.translatorsWrite);
    const rule = (privilege: string, access: Access, guarded: boolean): object => ({
      name,
      kind,
      privilege,
      roles: rolesWith(model, access),
      guarded: guarded && !hasGnumedGrants(model, bare),
    });
    if (kind === 'routine') return [rule('execute', use, use !== 'reader')];
    return [
      rule('select', use, use !== 'reader'),
      ...WRITES.map((privilege) => rule(privilege, write, true)),
      ...['truncate', 'trigger'].map((privilege) => rule(privilege, 'owner', true)),
    ];
  });
}

const listed = (type: string, objects: string[]): string =>
  (type === 'schema' ? 'schema ' : '') + someOf(objects);

export async function checkRoles({ client, model }: Examination): Promise<Drift[]> {
  const { rows } = await client.query<{ role: string }>(
    `select role from unnest($1::text[]) as role
     where role <> 'public' and role not in (select rolname from pg_roles)`,
    [[model.roles.reader, ...rolesWith(model, 'translator')]],
  );
  return rows.map(({ role }) => ({
    problem: `role ${ident(role)} of the config does not exist`,
    fix: { sql: [`create role ${ident(role)}`], apply: true },
  }));
}

export async function checkRights(examination: Examination): Promise<Drift[]> {
  const { client, model } = examination;
  const rules = JSON.stringify([
    ...['i18n', 'i18n_lib'].flatMap((name) => [
      { name, kind: 'schema', privilege: 'usage', roles: rolesWith(model, 'reader') },
      { name, kind: 'schema', privilege: 'create', roles: [], guarded: true },
    ]),
    { name: INTERNAL_SCHEMA, kind: 'schema', privilege: 'usage', roles: [], guarded: true },
    ...objectRules(examination),
  ]);
  const ask = async <Field extends string>(sql: string) =>
    (await client.query<Record<Field, string> & { objects: string[] }>(sql, [rules])).rows;
  const lost = await ask<'role' | 'privilege' | 'type'>(LOST_GRANTS);
  const wrong = await ask<'role' | 'type' | 'privileges'>(WRONG_GRANTS);
  const owners = await ask<'type' | 'label' | 'found' | 'usual'>(OTHER_OWNERS);
  return [
    ...owners.map(({ type, label, found, usual }) => ({
      problem: `${label} belongs to ${found}, and the rest of schema i18n to ${usual}`,
      fix: { advice: 'As a superuser:', sql: [`alter ${type} ${label} owner to ${usual}`] },
    })),
    ...lost.map(({ role, privilege, type, objects }) => ({
      problem: `${role} lacks the grant of ${privilege} on ${listed(type, objects)}`,
      fix: REINSTALL,
    })),
    ...wrong.map(({ role, type, privileges, objects }) => ({
      problem: `${role} has a grant of ${privileges} on ${listed(type, objects)}, which the config does not give it`,
      fix: { sql: [`revoke ${privileges} on ${type} ${objects.join(', ')} from ${role} cascade`] },
    })),
  ];
}
