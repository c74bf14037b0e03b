-- pg-gettext, compiled translations. Generated: change the PO files, not this file.
--
-- Run it with psql -f. It is one transaction.
-- It follows the install, and needs the owner or a translator. A second run changes nothing.
--
-- Loads      translations into de (26), de_AT (6), fr (23)
-- Keeps      whatever was edited or deleted in the database since an earlier run.
-- Locks      Other writers of the same strings wait until it commits. Readers never wait.

\set ON_ERROR_STOP on
\encoding UTF8

begin isolation level read committed, read write;

do $$
declare
  rules constant jsonb := pg_catalog.jsonb_agg(listed) from (values
    ('de', 'nplurals=2; plural=(n != 1);', 2, array['n', '1', '!=']),
    ('fr', 'nplurals=2; plural=(n > 1);', 2, array['n', '1', '>'])
  ) as listed (lang, plural_forms, form_count, postfix);
  keys constant jsonb := pg_catalog.jsonb_agg(listed) from (values
    ('source', '', 'Reception', null, null, array['app/reception.html:3'], null),
    ('source', '', 'Welcome to the clinic', null, null, array['app/reception.html:4'], null),
    ('source', '', 'Your number:', null, 'The number of the patient''s ticket follows.', array['app/reception.html:6'], null),
    ('source', '', 'Please have your insurance card ready.', null, null, array['app/reception.html:7'], null),
    ('source', '', 'waiting', null, null, array['app/reception.ts:6'], null),
    ('source', '', 'called in', null, null, array['app/reception.ts:6'], null),
    ('source', '', '{count} patient waiting', '{count} patients waiting', 'Keep {count} as it is.', array['app/reception.ts:14'], null),
    ('source', 'button', 'report', null, 'A verb, unlike the document type.', array['app/reception.ts:20'], null),
    ('source', '', 'Record sick leave', null, null, array['app/reception.ts:24'], null),
    ('source', '', 'is_family', null, E'Whether the relative is family.\nThe name of a column.', array['static-messages.pot', 'schema:relationship.is_family'], null),
    ('source', '', 'retention_years', null, E'For how many years a document is kept.\nThe name of a column.', array['static-messages.pot', 'schema:document_type.retention_years'], null),
    ('source', '', 'relationship', null, 'The name of a table.', array['config:relationship'], null),
    ('source', '', 'description', null, 'The name of a column.', array['config:relationship.description'], null),
    ('source', '', 'document_type', null, 'The name of a table.', array['config:document_type'], null),
    ('source', '', 'name', null, 'The name of a column.', array['config:document_type.name'], null),
    ('source', '', 'id', null, 'The name of a column.', array['schema:relationship.id', 'schema:document_type.id'], null),
    ('column', 'document type', 'discharge summary', null, null, null, null),
    ('column', 'document type', 'referral letter', null, null, null, null),
    ('column', 'document type', 'report', null, null, null, null),
    ('column', 'document type', 'sick note', null, null, null, null),
    ('column', '', 'brother', null, null, null, null),
    ('column', '', 'family doctor', null, null, null, null),
    ('column', '', 'father', null, null, null, null),
    ('column', '', 'guardian', null, null, null, null),
    ('column', '', 'mother', null, null, null, null),
    ('column', '', 'sister', null, null, null, null)
  ) as listed (origin, context, orig, plural, comment, locations, flags);
  translations constant jsonb := pg_catalog.jsonb_agg(listed) from (values
    ('de', '', 'Reception', 'Empfang', null, false),
    ('de', '', 'Welcome to the clinic', 'Willkommen in der Praxis', null, false),
    ('de', '', 'Your number:', 'Ihre Nummer:', null, false),
    ('de', '', 'Please have your insurance card ready.', 'Bitte halten Sie Ihre Versichertenkarte bereit.', null, false),
    ('de', '', 'waiting', 'wartet', null, false),
    ('de', '', 'called in', 'aufgerufen', null, false),
    ('de', '', '{count} patient waiting', '{count} Person wartet', array['{count} Personen warten'], false),
    ('de', 'button', 'report', 'melden', null, false),
    ('de', '', 'Record sick leave', 'Krankschreibung erfassen', null, false),
    ('de', '', 'is_family', 'Gehört zur Familie', null, false),
    ('de', '', 'retention_years', 'Aufbewahrung in Jahren', null, false),
    ('de', '', 'relationship', 'Beziehung', null, false),
    ('de', '', 'description', 'Beschreibung', null, false),
    ('de', '', 'document_type', 'Dokumentart', null, false),
    ('de', '', 'name', 'Name', null, false),
    ('de', '', 'id', 'Nr.', null, false),
    ('de', 'document type', 'discharge summary', 'Entlassungsbrief', null, false),
    ('de', 'document type', 'referral letter', 'Überweisung', null, false),
    ('de', 'document type', 'report', 'Befund', null, false),
    ('de', 'document type', 'sick note', 'Krankschreibung', null, false),
    ('de', '', 'brother', 'Bruder', null, false),
    ('de', '', 'family doctor', 'Hausarzt', null, false),
    ('de', '', 'father', 'Vater', null, false),
    ('de', '', 'guardian', 'Vormund', null, false),
    ('de', '', 'mother', 'Mutter', null, false),
    ('de', '', 'sister', 'Schwester', null, false),
    ('de_AT', '', 'Welcome to the clinic', 'Willkommen in der Ordination', null, false),
    ('de_AT', '', 'Please have your insurance card ready.', 'Bitte halten Sie Ihre e-card bereit.', null, false),
    ('de_AT', '', 'Record sick leave', 'Krankenstand erfassen', null, false),
    ('de_AT', 'document type', 'referral letter', 'Zuweisung', null, false),
    ('de_AT', 'document type', 'sick note', 'Krankenstandsbestätigung', null, false),
    ('de_AT', '', 'family doctor', 'praktischer Arzt', null, false),
    ('fr', '', 'Reception', 'Accueil', null, false),
    ('fr', '', 'Welcome to the clinic', 'Bienvenue au cabinet', null, false),
    ('fr', '', 'Your number:', 'Votre numéro :', null, false),
    ('fr', '', 'Please have your insurance card ready.', 'Veuillez préparer votre carte d’assurance maladie.', null, false),
    ('fr', '', 'waiting', 'en attente', null, false),
    ('fr', '', 'called in', 'appelé', null, false),
    ('fr', '', '{count} patient waiting', '{count} patient en attente', array['{count} patients en attente'], false),
    ('fr', 'button', 'report', 'signaler', null, false),
    ('fr', '', 'is_family', 'Membre de la famille', null, false),
    ('fr', '', 'retention_years', 'Conservation en années', null, false),
    ('fr', '', 'relationship', 'Lien', null, false),
    ('fr', '', 'description', 'Description', null, false),
    ('fr', '', 'document_type', 'Type de document', null, false),
    ('fr', '', 'name', 'Nom', null, false),
    ('fr', '', 'id', 'nº', null, false),
    ('fr', 'document type', 'discharge summary', 'résumé de sortie', null, true),
    ('fr', 'document type', 'referral letter', 'lettre d’adressage', null, false),
    ('fr', 'document type', 'report', 'compte rendu', null, false),
    ('fr', '', 'brother', 'frère', null, false),
    ('fr', '', 'family doctor', 'médecin traitant', null, false),
    ('fr', '', 'father', 'père', null, false),
    ('fr', '', 'mother', 'mère', null, false),
    ('fr', '', 'sister', 'sœur', null, false)
  ) as listed (lang, context, orig, trans, plurals, fuzzy);
begin
  if pg_catalog.to_regnamespace('i18n') is null then
    raise exception 'pg-gettext is not installed in database %', pg_catalog.current_database()
      using errcode = 'object_not_in_prerequisite_state', hint = 'Run install.sql first.';
  elsif pg_catalog.to_regprocedure('i18n.ship_keys(pg_catalog.jsonb)') is null then
    raise exception 'compiled translations need the feature "catalogs", which is not installed'
      using errcode = 'object_not_in_prerequisite_state', hint = 'Add it to "features" in the config, and run the install.';
  end if;

  set local i18n.defer_unique = 'on';
  perform i18n.ship_keys(keys);
  perform i18n.ship_translations(translations, keys);
  perform i18n.ship_plural_rules(rules);
  if pg_catalog.to_regproc('i18n.check_unique') is not null then
    perform i18n.check_unique();
  end if;
  set local i18n.defer_unique = 'off';
end
$$;

commit;
