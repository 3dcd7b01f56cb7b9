import { escapeControls } from '../../support/controls.ts';
import type { Palette } from '../parts/palette.ts';

/** A key and its colon are one token. */
const TOKEN = /"[^"\\]*(?:\\.[^"\\]*)*(?:"(?:[ \t]{0,8}:)?)?|[{}[\],:]|[^\s"{}[\],:]+/gs;
/** Deeper values stay on one line, or the output would grow with the square of the input. */
const MAX_DEPTH = 12;
const COLON = 0x3a;

const isKey = (token: string): boolean => token.charCodeAt(token.length - 1) === COLON;
const opens = (token: string | undefined): boolean => token === '{' || token === '[';
const closes = (token: string | undefined): boolean => token === '}' || token === ']';

/**
 * Lays out valid JSON as lines, token by token, so that numbers keep their digits. An object or
 * array that fits in `width` stays on one line, and a long array of scalars fills its lines.
 */
export function indentJson(json: string, width: number, palette: Palette): string[] {
  const tokens = json.match(TOKEN) ?? [];
  const isSafe = escapeControls(json) === json;
  const lines: string[] = [];
  let line = '';
  let column = 0;
  let depth = 0;
  /** How many of the open brackets are being kept on one line. */
  let inline = 0;

  const add = (text: string, length = text.length): void => {
    line += text;
    column += length;
  };
  const breakLine = (): void => {
    lines.push(line);
    line = '  '.repeat(depth);
    column = line.length;
  };

  for (let index = 0; index < tokens.length; index++) {
    const token = tokens[index] as string;
    const next = tokens[index + 1] ?? '';
    const text = isSafe ? token : escapeControls(token);
    if (isKey(token))
      add(
        palette.isOn ? `${palette.paint('cyan', text.slice(0, -1))}: ` : `${text} `,
        text.length + 1,
      );
    else if (token.length > 1) add(palette.isOn ? painted(text, palette) : text, text.length);
    else if (opens(token)) {
      const staysInline = inline > 0 || depth >= MAX_DEPTH || fits(tokens, index, width - column);
      add(token === '{' && staysInline && next !== '}' ? '{ ' : token);
      if (staysInline) inline++;
      else {
        depth++;
        breakLine();
      }
    } else if (closes(token) && inline > 0) {
      inline--;
      add(token === '}' && tokens[index - 1] !== '{' ? ' }' : token);
    } else if (closes(token)) {
      depth--;
      breakLine();
      add(token);
    } else if (token === ',') {
      const amongScalars = !closes(tokens[index - 1]) && !opens(next) && !isKey(next);
      add(',');
      if (inline > 0 || (amongScalars && column + next.length + 2 <= width)) add(' ');
      else breakLine();
    } else add(painted(text, palette), text.length);
  }
  lines.push(line);
  return lines;
}

/** Looks no further than `room`, which keeps the whole layout linear. */
function fits(tokens: readonly string[], start: number, room: number): boolean {
  if (closes(tokens[start + 1])) return true;
  let depth = 0;
  let used = 0;
  for (let index = start; index < tokens.length; index++) {
    const token = tokens[index] ?? '';
    used +=
      token.length + (isKey(token) || token === ',' || token === '{' || token === '}' ? 1 : 0);
    if (used > room) return false;
    if (opens(token)) depth++;
    else if (closes(token) && --depth === 0) return true;
  }
  return false;
}

function painted(scalar: string, palette: Palette): string {
  if (scalar === '"[REDACTED]"') return palette.paint('magenta', scalar);
  return scalar.startsWith('"') ? scalar : palette.paint('yellow', scalar);
}
