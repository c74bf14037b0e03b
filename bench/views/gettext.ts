import type { Outcome } from '../report.js';
import { Wire } from '../wire.js';
import { race } from './race.js';
import { checkSameRows, type Reader } from './reads.js';

const CALLS = 2000;
const scan = (text: string, from: string): string =>
  `select sum(octet_length(${text})) from ${from} where id <= ${CALLS}`;

/** `_()` for a reader whose language is in the setting, against one whose language is stored. */
export async function measureGettext(reader: Reader): Promise<Outcome[]> {
  const calls = scan('_(name)', 'item');
  await checkSameRows(reader, [calls, scan('l10n_name', 'v_item')]);
  const withSetting = await Wire.open(reader.database.url);
  try {
    await withSetting.run(`set i18n.lang = 'de_AT'`);
    const [stored = NaN, set = NaN] = await race([
      { statement: await reader.wire.statement(calls, true), values: () => [] },
      { statement: await withSetting.statement(calls, true), values: () => [] },
    ]);
    console.log(
      `A call of \`_()\` takes ${((stored / CALLS) * 1000).toFixed(1)} µs with a stored language.\n`,
    );
    return [
      {
        what: '`_()` with `i18n.lang`, against a stored language',
        measured: set / stored,
        atMost: 1,
      },
    ];
  } finally {
    withSetting.close();
  }
}
