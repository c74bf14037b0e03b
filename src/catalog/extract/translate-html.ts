import { scanHtml } from './html.js';

const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;' };

/** Puts translations, as text, where a template has `data-i18n` marks. The rest stays as it is. */
export function translateHtml(
  template: string,
  translator: { pgettext(context: string, orig: string): string },
): string {
  let html = '';
  let copied = 0;
  for (const { context, orig, range } of scanHtml(template).marks) {
    const text = translator.pgettext(context, orig);
    html +=
      template.slice(copied, range[0]) + text.replace(/[&<>]/g, (sign) => ENTITIES[sign] ?? '');
    copied = range[1];
  }
  return html + template.slice(copied);
}
