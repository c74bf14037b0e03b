import { ownObjectsQuery } from '../../generator/index.js';

/** A subquery for what the install has marked: kind, identity, id. */
export const OWN_OBJECTS = `(select * from (${ownObjectsQuery()}) as marked
  where kind in ('schema', 'table', 'view', 'function', 'procedure'))`;
