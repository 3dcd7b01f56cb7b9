import { onRejection } from '../support/callbacks.ts';
import { check, checkName, checkOptional } from '../support/validate.ts';
import { ACCESS_FORMATS, isTokenString, tokenFormat } from './access.ts';
import { curlFormat } from './curl/curl.ts';
import { httpFormat } from './http.ts';
import { jsonFormat } from './json/json.ts';
import type { Levels } from './levels.ts';
import { logfmtFormat } from './logfmt.ts';
import { checkLevelColors, type LevelColors, Palette, wantsColor } from './parts/palette.ts';
import { wellFormed } from './parts/well-formed.ts';
import { prettyFormat } from './pretty/pretty.ts';
import type { Format, Layout } from './record.ts';
import { datadogSchema } from './stores/datadog.ts';
import { ecsSchema } from './stores/ecs.ts';
import { gcpSchema } from './stores/gcp.ts';
import { storeFormat } from './stores/schema.ts';
import { isTemplate, templateFormat } from './template.ts';
import { textFormat } from './text.ts';

/** What the options have decided, for the formats that need it. */
interface Style {
  readonly palette: Palette;
  readonly levels: Levels;
  readonly prefix: string | undefined;
  readonly maxBodyLines: number | undefined;
}

type Build = (style: Style) => Layout;

const BUILT_IN = {
  json: () => ({ format: jsonFormat(), mendsText: true }),
  pretty: ({ palette, maxBodyLines }) => ({ format: prettyFormat(palette, maxBodyLines) }),
  logfmt: () => ({ format: logfmtFormat() }),
  text: ({ palette, prefix }) => ({ format: textFormat(palette, prefix) }),
  ecs: () => storeFormat(ecsSchema()),
  gcp: ({ levels }) => storeFormat(gcpSchema(levels)),
  datadog: ({ levels }) => storeFormat(datadogSchema(levels)),
  http: ({ palette, prefix }) => httpFormat(palette, prefix),
  curl: () => curlFormat(),
  ...ACCESS_FORMATS,
} satisfies Record<string, Build>;

type FormatName = keyof typeof BUILT_IN;

/** Set on the logger for all of its outputs, or on one output. */
export interface FormatOptions {
  /**
   * A name, a template such as `'{time} {msg}'`, tokens such as `':method :url'`, or a function.
   * Default: `pretty` on a terminal, else `json`.
   */
  format?: FormatName | (string & {}) | Format | undefined;
  /**
   * Default: off for a file. Elsewhere `FORCE_COLOR` decides if it is set, and otherwise a terminal
   * has colour unless `NO_COLOR` is set or `TERM` is `dumb`.
   */
  colors?: boolean | undefined;
  /** Replaces the colours of levels: `{ info: 'cyan', error: ['bold', 'magenta'] }`. */
  levelColors?: LevelColors | undefined;
  /** Starts every line of the `text` format. */
  prefix?: string | undefined;
  /** The most lines of one body that `pretty` shows. Default: 40. `Infinity` shows them all. */
  maxBodyLines?: number | undefined;
}

export const FORMAT_OPTIONS = [
  'format',
  'colors',
  'levelColors',
  'prefix',
  'maxBodyLines',
] as const;

export type Medium = 'terminal' | 'file' | 'other';

export function checkFormatOptions(options: FormatOptions, levels: Levels, path: string): void {
  const { format = 'json', levelColors = {}, maxBodyLines: lines = 0 } = options;
  const isCount = (Number.isInteger(lines) && lines >= 0) || lines === Number.POSITIVE_INFINITY;
  check(isCount, `${path}maxBodyLines`, 'a whole number, or Infinity', lines);
  checkOptional(options.colors, 'boolean', `${path}colors`);
  checkOptional(options.prefix, 'string', `${path}prefix`);
  checkLevelColors(levelColors, levels, `${path}levelColors`);
  if (typeof format === 'function') return;
  check(typeof format === 'string', `${path}format`, 'a name, a template or a function', format);
  if (isTemplate(format)) return;
  if (isTokenString(format)) tokenFormat(format, `${path}format`);
  else checkName(format, Object.keys(BUILT_IN), 'format', `${path}format`);
}

/** Makes an output's format from its own options, and failing those the logger's. */
export function selectFormat(
  own: FormatOptions,
  logger: FormatOptions,
  medium: Medium,
  levels: Levels,
): Layout {
  const format = own.format ?? logger.format ?? (medium === 'terminal' ? 'pretty' : 'json');
  if (typeof format === 'function') return functionFormat(format);
  const isColored =
    own.colors ?? logger.colors ?? (medium !== 'file' && wantsColor(medium === 'terminal'));
  const palette = new Palette(isColored, levels, { ...logger.levelColors, ...own.levelColors });
  if (isTemplate(format)) return templateFormat(format, palette);
  if (isTokenString(format)) return tokenFormat(format);
  const build: Build = BUILT_IN[format as FormatName];
  const prefix = wellFormed(own.prefix ?? logger.prefix);
  return build({ palette, levels, prefix, maxBodyLines: own.maxBodyLines ?? logger.maxBodyLines });
}

function functionFormat(given: Format): Layout {
  const format: Format = (record) => {
    const text = given(record);
    if (text === undefined || typeof text === 'string') return text?.toWellFormed();
    onRejection(text);
    throw new TypeError('a format must return a string, or undefined');
  };
  return { format, isForeign: true };
}
