if new.{{text}} <> old.{{text}} is not false and new.{{text}} is not null then
  if i18n_internal.take_text(i18n_internal.unique_digest('{{store}}', {{place}}, new.lang, new.{{text}})) then
    perform from {{name}} where lang = new.lang and {{text}} = new.{{text}} offset 1;
    if found then
      -- The other row may be about to give the text up.
      perform from {{name}} where lang = new.lang and {{text}} = new.{{text}} offset 1 for share;
    end if;
    if found then
      perform i18n_internal.refuse_text('{{store}}', {{place}}, new.lang, new.{{text}});
    end if;
  end if;
end if;
