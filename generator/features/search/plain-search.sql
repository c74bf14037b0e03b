if view_path operator(pg_catalog.=) {{viewPath}} then
  if pg_catalog.row_security_active(pg_catalog.to_regclass({{table}})) is not true then
    return query select shown.* from (
      select {{keys}}, {{rank}} as rank
      from i18n_lib.{{store}}
      where lang operator(pg_catalog.=) tag and {{vector}} operator(pg_catalog.@@) wanted
      order by rank desc, {{keys}} offset 0
    ) as matched
    cross join lateral (select * from {{view}} as shown where {{sameKey}} offset 0) as shown
    order by matched.rank desc, {{matchedKeys}} limit page_size offset skip;
    if found or i18n_lib.may_read_store('{{store}}') then
      return;
    end if;
  end if;
end if;
