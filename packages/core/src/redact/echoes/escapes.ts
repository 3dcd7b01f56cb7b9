/** One character as a URL, a form, JSON, HTML, CSV or SQL writes it. */
const ESCAPE =
  /%[0-7][\da-f]|%[c-f][\da-f](?:%[89ab][\da-f]){1,3}|\\u[\da-f]{4}|\\x[\da-f]{2}|\\[^a-z\d]|\\[nrt]|&#x[\da-f]{1,5};|&#\d{1,6};|&(?:amp|lt|gt|quot|apos);|\+|""|''/gi;
const NAMED: Readonly<Record<string, string>> = {
  '+': ' ',
  '\\n': '\n',
  '\\r': '\r',
  '\\t': '\t',
  '&amp;': '&',
  '&lt;': '<',
  '&gt;': '>',
  '&quot;': '"',
  '&apos;': "'",
};

/** The text with one layer of escapes undone, of whichever kinds they are. */
export function unescapeOnce(text: string, pattern = ESCAPE): string {
  let plain = '';
  let copied = 0;
  // `replace` with a function takes several times as long.
  pattern.lastIndex = 0;
  for (let found = pattern.exec(text); found; found = pattern.exec(text)) {
    plain += text.slice(copied, found.index) + meaningOf(found[0]);
    copied = pattern.lastIndex;
  }
  return plain + text.slice(copied);
}

/** Where the `places` in `unescapeOnce(text)`, which are in order, are in `text`. */
export function placesBefore(text: string, places: readonly number[], pattern = ESCAPE): number[] {
  if (places.length === 0) return [];
  const escapes = text.matchAll(pattern);
  let next = escapes.next().value;
  let shift = 0;
  return places.map((place) => {
    for (; next && next.index - shift < place; next = escapes.next().value)
      shift += next[0].length - meaningOf(next[0]).length;
    return place + shift;
  });
}

function meaningOf(written: string): string {
  if (written.length === 3 && written[0] === '%')
    return String.fromCharCode(Number.parseInt(written.slice(1), 16));
  const named = NAMED[written.toLowerCase()];
  if (named !== undefined) return named;
  if (written.length === 2) return written.charAt(1);
  if (written[0] === '%') return Buffer.from(written.replaceAll('%', ''), 'hex').toString();
  const isDecimal = /^&#\d/.test(written);
  const digits = written.slice(written[0] === '&' && !isDecimal ? 3 : 2);
  return String.fromCodePoint(Number.parseInt(digits, isDecimal ? 10 : 16));
}
