create table category (
  id integer primary key,
  name text not null
);

create table product (
  id integer primary key,
  category_id integer not null references category,
  name text not null,
  slug text not null,
  price numeric(8, 2) not null
);

create index on product (category_id);

insert into category values (1, 'Shoes'), (2, 'Books'), (3, 'Food');

insert into product values
  (1, 1, 'Running shoes', 'running-shoes', 89),
  (2, 1, 'Hiking boots', 'hiking-boots', 139),
  (3, 2, 'Old houses', 'old-houses', 35),
  (4, 2, 'A house for every bird', 'a-house-for-every-bird', 12),
  (5, 3, 'Sour cream', 'sour-cream', 2),
  (6, 2, 'Apples of the world', 'apples-of-the-world', 24);
