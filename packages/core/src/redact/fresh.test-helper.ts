import type { HiddenValues } from './echoes/hidden-values.ts';
import { filterUrl } from './readers/url.ts';
import { Redaction } from './redaction.ts';
import { defaultSecrets } from './secrets.ts';

/** A fresh redaction whose budget counts the work and never ends. */
export function unbounded(secrets = defaultSecrets, hidden?: HiddenValues) {
  const redaction = new Redaction(secrets, hidden);
  redaction.budget.limit = Number.POSITIVE_INFINITY;
  return redaction;
}

/** Filters each text or URL through a redaction of its own. */
export const fresh = (secrets = defaultSecrets) => ({
  text: (text, cut = false) => unbounded(secrets).text(text, cut),
  url: (url, cut = false) => filterUrl(url, cut, unbounded(secrets)),
});
