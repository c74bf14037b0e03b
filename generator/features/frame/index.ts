import { routines, sqlFiles, type Section } from '../feature.js';

export function installerSection(): Section {
  return {
    title: "The install's own tools, for the owner alone",
    sql: sqlFiles('frame', [
      'own-objects',
      'drop-own-objects',
      'revoke-former-roles',
      'revoke-default-privileges',
      'check-table',
      'recreate-view',
      'install-view',
    ]),
    objects: [
      ...routines('owner', ['own_objects()', 'user_attachments(regclass)']),
      ...routines(
        'owner',
        [
          'drop_own_objects(boolean, text[], text[])',
          'revoke_former_roles(text, text)',
          'revoke_default_privileges()',
          'check_table(text, text, text[], text[], text[])',
          'recreate_view(regclass, text)',
          'install_view(text, text, text, text)',
        ],
        'procedure',
      ),
    ],
  };
}
