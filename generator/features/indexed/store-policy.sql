-- The join hides a row, but a function in a reader's where clause could be shown its text before.
do $$
declare
  present pg_policy;
begin
  select * into present from pg_policy where polrelid = '{{store}}'::regclass and polname = 'visible';
  -- The comment tells an unchanged policy, whose readers are spared the lock.
  if obj_description(present.oid, 'pg_policy') = pg_get_expr(present.polqual, present.polrelid) then
    return;
  elsif found then
    drop policy visible on {{store}};
  end if;
  create policy visible on {{store}} for select using (
    i18n_internal.sees_all_rows({{relation}})
    or exists (select from {{table}} as source where {{sourceIsStore}}));
  execute format('comment on policy visible on {{store}} is %L', (
    select pg_get_expr(polqual, polrelid) from pg_policy
    where polrelid = '{{store}}'::regclass and polname = 'visible'));
end
$$;
