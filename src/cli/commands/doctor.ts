import type { Drift } from '../../admin/doctor/drift.js';
import { loadConfig } from '../../config/load-config.js';
import { databaseOption, type Command } from '../options.js';

interface DoctorArgs {
  database: string | undefined;
  json: boolean | undefined;
}

function describeDrift({ problem, fix: { advice, sql = [], apply } }: Drift): string {
  const steps = [advice, ...sql.map((statement) => `${statement};`), apply && 'pg-gettext apply'];
  return `${problem}\n  fix: ${steps.filter(Boolean).join('\n       ')}`;
}

export const doctorCommand: Command<DoctorArgs> = {
  command: 'doctor',
  describe: 'Compare a database with the config, and name each drift with its fix',
  builder: (yargs) =>
    yargs
      .option('database', databaseOption)
      .option('json', { type: 'boolean', describe: 'Print the report as JSON' }),
  handler: async ({ config, database, json }) => {
    const { doctor } = await import('../../admin/doctor/doctor.js');
    const { withConnection } = await import('../../database/connect.js');
    const { model, file } = await loadConfig(config);
    const report = await withConnection(database, (client) => doctor(client, model));
    const { drifts, notes } = report;
    const lines = [
      ...(drifts.length > 0 ? drifts.map(describeDrift) : [`The database matches ${file}.`]),
      ...notes.map((note) => `note: ${note}`),
    ];
    console.log(json ? JSON.stringify(report, null, 2) : lines.join('\n'));
    if (drifts.length > 0) {
      const places = drifts.length === 1 ? '1 place' : `${drifts.length} places`;
      throw new Error(`The database has drifted from ${file} in ${places}.`);
    }
  },
};
