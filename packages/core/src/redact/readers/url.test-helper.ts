import { unbounded } from '../fresh.test-helper.ts';
import { defaultSecrets } from '../secrets.ts';
import { filterUrl } from './url.ts';

export const secrets = defaultSecrets.extend({ keys: ['diagnosis'] });

/** Whether a URL takes the short cut, which is the only way past the search of its text. */
export function isOrdinary(url, under = secrets) {
  const redaction = unbounded(under);
  let isSearched = false;
  redaction.text = (text) => {
    isSearched = true;
    return text;
  };
  filterUrl(url, false, redaction);
  return !isSearched;
}
