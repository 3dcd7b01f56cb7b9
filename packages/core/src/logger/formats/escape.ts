/** Breaks no JSON, yet a terminal or an editor obeys it: DEL, C1, line separators, bidi overrides. */
const BEYOND_JSON = '\\x7f-\\x9f\\u2028-\\u202e\\u2066-\\u2069';
const CONTROLS = new RegExp(`[\\x00-\\x1f${BEYOND_JSON}]`, 'g');
const CONTROLS_IN_JSON = new RegExp(`[${BEYOND_JSON}]`, 'g');
const NOT_PLAIN = /[^ !#-[\]-~]/;
const SHORT_FORMS: Record<string, string> = { '\n': '\\n', '\r': '\\r', '\t': '\\t' };

function spellOut(control: string): string {
  return SHORT_FORMS[control] ?? `\\u${control.charCodeAt(0).toString(16).padStart(4, '0')}`;
}

/**
 * Spells out line breaks, terminal escapes and other controls, so that text stays text on one
 * line. The built-in formats do this themselves; a format function must ask for it.
 *
 * @example
 * createLogger({ format: (record) => `${record.level} ${escapeControls(record.msg)}` });
 */
export function escapeControls(text: string): string {
  return text.replace(CONTROLS, spellOut);
}

/** Text as it goes between double quotes, in JSON or in an access log. */
export function unquoted(text: string): string {
  return isPlainAscii(text) ? text : toJson(text).slice(1, -1);
}

/** Splits text into escaped lines. The caller must mark each as part of a record. */
export function safeLines(text: string): string[] {
  return text.split(/\r?\n/).map((line) => escapeControls(line.replaceAll('\t', '  ')));
}

/** Whether text can go between JSON's quotes as it is. */
function isPlainAscii(text: string): boolean {
  return !NOT_PLAIN.test(text);
}

/** `JSON.stringify`, safe to show on a terminal. */
export function toJson(value: unknown): string {
  if (typeof value === 'string' && isPlainAscii(value)) return `"${value}"`;
  return (JSON.stringify(value) ?? 'null').replace(CONTROLS_IN_JSON, spellOut);
}
