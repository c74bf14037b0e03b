do $$
begin
  if to_regclass('i18n.i18n_history') is not null then
    return;
  end if;
  create sequence i18n.i18n_history_id_seq;
  create table i18n.i18n_history (
    id bigint primary key default nextval('i18n.i18n_history_id_seq'),
    change_id bigint not null,
    changed_at timestamptz not null,
    db_user text not null,
    author text,
    lang text not null,
    context text,
    orig text,
    old_trans text,
    new_trans text,
    old_plurals text[],
    new_plurals text[],
    old_fuzzy boolean,
    new_fuzzy boolean,
    old_comment text,
    new_comment text
  );
  create index i18n_history_change on i18n.i18n_history (change_id, id);
  create index i18n_history_lang on i18n.i18n_history (lang, change_id);
  create index i18n_history_orig on i18n.i18n_history using hash (orig);
  alter sequence i18n.i18n_history_id_seq owned by i18n.i18n_history.id;
  create sequence i18n.i18n_history_change_seq owned by i18n.i18n_history.change_id;
  create sequence i18n.i18n_history_transaction_seq owned by i18n.i18n_history.change_id;

  create table i18n.i18n_row_history (
    id bigint primary key default nextval('i18n.i18n_history_id_seq'),
    change_id bigint not null,
    changed_at timestamptz not null,
    db_user text not null,
    author text,
    lang text not null,
    row_ref text collate "C" not null,
    old_orig text,
    new_orig text,
    old_trans text,
    new_trans text,
    old_fuzzy boolean,
    new_fuzzy boolean
  );
  create index i18n_row_history_change on i18n.i18n_row_history (change_id, id);
  create index i18n_row_history_lang on i18n.i18n_row_history (lang, change_id);
  create index i18n_row_history_row on i18n.i18n_row_history (row_ref);
end
$$;

call i18n_install.comment_on('i18n.i18n_history', 'pg-gettext: The edits of the catalog and of the plural rules. Read v_history.');
call i18n_install.comment_on('i18n.i18n_history', column_name => 'orig',
  note => 'Null for a plural rule, whose header stands in old_trans and new_trans.');
call i18n_install.comment_on('i18n.i18n_row_history', 'pg-gettext: The edits of the translations of single rows. Read v_history.');

create or replace function i18n_internal.keep_up_with_history() returns trigger
  language plpgsql security definer set search_path = pg_catalog, pg_temp
as $$
begin
  perform setval('i18n.i18n_history_id_seq', new.id) from i18n.i18n_history_id_seq where last_value <= new.id;
  perform setval('i18n.i18n_history_change_seq', new.change_id) from i18n.i18n_history_change_seq where last_value <= new.change_id;
  return null;
end
$$;

comment on function i18n_internal.keep_up_with_history() is
  'pg-gettext: Moves a subscriber''s sequences, which replication leaves behind, past the edits that it receives.';

call i18n_install.install_trigger('i18n.i18n_history', 'keep_up', 'after insert',
  'for each row execute function i18n_internal.keep_up_with_history()', enabled => 'replica');
call i18n_install.install_trigger('i18n.i18n_row_history', 'keep_up', 'after insert',
  'for each row execute function i18n_internal.keep_up_with_history()', enabled => 'replica');
