-- Model-translated. The running shoes have no German, and so show the fallback.
insert into i18n.i18n_translations (lang, context, orig, trans) values
  ('de', '', 'Shoes', 'Schuhe'),
  ('de', '', 'Books', 'Bücher'),
  ('de', '', 'Food', 'Lebensmittel'),
  ('de', '', 'Hiking boots', 'Wanderstiefel'),
  ('de', '', 'Old houses', 'Alte Häuser'),
  ('de', '', 'A house for every bird', 'Ein Haus für jeden Vogel'),
  ('de', '', 'Sour cream', 'Crème fraîche'),
  ('de', '', 'Apples of the world', 'Äpfel der Welt'),
  ('de', 'slug', 'hiking-boots', 'wanderstiefel'),
  ('de', 'slug', 'old-houses', 'alte-haeuser'),
  ('fr', '', 'Books', 'Livres'),
  ('fr', '', 'Old houses', 'Vieilles maisons'),
  ('fr', 'slug', 'old-houses', 'vieilles-maisons');
