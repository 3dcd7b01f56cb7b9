// Compares what a page shows with what was really printed.

/** What differs from one run or machine to the next. */
const VARYING = [
  [/(?:\d{4}-\d\d-\d\dT)?\d\d:\d\d:\d\d\.\d{3}Z?|\d\d\/\w{3}\/\d{4}[:\d]{9}/g, '<time>'],
  [/\b[\da-f]{8}(?:(?:-[\da-f]{4}){3}-[\da-f]{12})?\b/g, '<id>'],
  [/\b\d+(?:\.\d+)? ?m?s\b/g, '<duration>'],
  [/(?:::ffff:)?127\.0\.0\.1|::1\b/g, '<loopback>'],
  [/curl\/[\d.]+/g, 'curl'],
  // Columns move with the widths of all these.
  [/ +/g, ' '],
  [/^ | $/gm, ''],
];
const VARYING_KEYS = ['pid', 'hostname', 'latency'];

const steady = (text) => VARYING.reduce((result, rule) => result.replace(...rule), text.trim());

/** In what a page shows, `…` stands for any text. */
function patternOf(shown) {
  const parts = steady(shown).split('…');
  return parts.map((part) => part.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&')).join('[^]*?');
}

export const isText = (shown, printed) => new RegExp(`^${patternOf(shown)}$`).test(steady(printed));

export const hasLines = (shown, printed) =>
  new RegExp(`^${patternOf(shown)}$`, 'm').test(steady(printed));

function isValue(shown, printed) {
  if (typeof shown === 'string') return typeof printed === 'string' && isText(shown, printed);
  if (typeof shown !== 'object' || shown === null) return shown === printed;
  return (
    typeof printed === 'object' &&
    printed !== null &&
    Object.keys(shown).length === Object.keys(printed).length &&
    hasFields(shown, printed)
  );
}

function hasFields(shown, printed) {
  return Object.entries(shown).every(([key, value]) =>
    VARYING_KEYS.includes(key)
      ? typeof value === typeof printed[key]
      : isValue(value, printed[key]),
  );
}

/** Whether these records were printed in a row. A record may leave fields out, but a field is whole. */
export function hasRecords(shown, printed) {
  const wanted = shown.split(/^(?=\{)/m).map((record) => JSON.parse(record));
  const records = (printed.match(/^\{.*\}$(?=\n)/gm) ?? []).map((line) => JSON.parse(line));
  return records.some((_, first) =>
    wanted.every((record, offset) => hasFields(record, records[first + offset] ?? {})),
  );
}
