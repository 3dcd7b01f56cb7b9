/** Breaks no JSON, yet a terminal or an editor obeys it: DEL, C1, line separators, bidi overrides. */
const BEYOND_JSON = '\\x7f-\\x9f\\u2028-\\u202e\\u2066-\\u2069';
const CONTROLS = new RegExp(`[\\x00-\\x1f${BEYOND_JSON}]`, 'g');
const CONTROLS_IN_JSON = new RegExp(`[${BEYOND_JSON}]`, 'g');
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

/** The same JSON value, with the controls that JSON allows spelled out too. */
export function escapeControlsInJson(json: string): string {
  return json.replace(CONTROLS_IN_JSON, spellOut);
}
