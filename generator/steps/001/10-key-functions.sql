-- A B-tree refuses long entries, so texts are indexed through these two.
create function i18n.entry_key(context text, orig text) returns bytea
  language sql immutable parallel safe
  return sha256(decode(
    replace(context collate "C", E'\\', E'\\\\') || E'\\000' || replace(orig collate "C", E'\\', E'\\\\'),
    'escape'));

-- A digest has 64 bytes, so no text of that length stands for itself.
create function i18n.lookup_key(content text) returns text
  language sql immutable parallel safe
  return case
    when octet_length(content) < 64 or octet_length(content) between 65 and 800 then content
    else encode(sha256(decode(replace(content collate "C", E'\\', E'\\\\'), 'escape')), 'hex')
  end;

-- The planner would scan a table of one page, which takes twice as long as a probe of its index.
create function i18n.prefer_index(content text) returns text
  language plpgsql immutable parallel safe cost 10000
  as 'begin return content; end';
