do $$
begin
  if {{isGnumed}} then
    raise exception 'this is a GNUmed database: schema i18n has its tables keys, translations and curr_lang'
      using errcode = 'duplicate_object',
        hint = 'To take them over with all their rows, set compat to "gnumed" in the config.';
  end if;
end
$$;
