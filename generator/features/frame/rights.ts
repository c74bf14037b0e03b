import type { Model } from '../../config/model.js';
import { hang, wrapList } from '../../text/layout.js';
import { literal } from '../../text/quote.js';
import type { Rights, Section } from '../feature.js';

/** The least role that may do a thing. Translators may do all that readers may. */
export type Access = 'reader' | 'translator' | 'owner';

/** The roles that are granted an access. None for the owner alone. */
export function rolesWith({ roles }: Model, access: Access): string[] {
  const translators = [roles.translator, ...roles.byLanguage.values()];
  const names = { reader: [roles.reader, ...translators], translator: translators, owner: [] };
  const present = [...new Set(names[access])].filter((name) => name !== undefined);
  return present.includes('public') ? ['public'] : present;
}

export function combineRights(sections: readonly Section[]): Required<Rights> {
  const all = (list: keyof Rights): string[] => [
    ...new Set(sections.flatMap(({ rights }) => rights?.[list] ?? [])),
  ];
  return {
    readersUse: all('readersUse'),
    readersWrite: all('readersWrite'),
    translatorsUse: all('translatorsUse'),
    translatorsWrite: all('translatorsWrite'),
    ownerUses: all('ownerUses'),
  };
}

export function rightsSection(model: Model, sections: readonly Section[]): Section {
  const rights = combineRights(sections);
  const lists = {
    readers: rolesWith(model, 'reader'),
    translators: rolesWith(model, 'translator'),
    readers_use: rights.readersUse,
    readers_write: rights.readersWrite,
    translators_use: rights.translatorsUse,
    translators_write: rights.translatorsWrite,
    owner_uses: rights.ownerUses,
  };
  const given = Object.entries(lists)
    .filter(([, names]) => names.length > 0)
    .map(([name, names]) => `${name} => array[${hang(wrapList(names.map(literal)), 4)}]`);
  const sql = `call i18n_install.grant_rights(\n  ${given.join(',\n  ')});`;
  return { title: 'Rights. Readers may use all else that stands outside i18n_internal', sql };
}
