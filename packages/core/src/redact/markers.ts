export const REDACTED = '[REDACTED]';
export const MASKED = '*****';
export const TRUNCATED = '...[TRUNCATED]...';

/** The source of a pattern for what the `hash` action writes, and `redact.personal` with a key. */
export const PSEUDONYM = 'hmac:[0-9a-f]{16}';
const WHOLE_PSEUDONYM = new RegExp(`^${PSEUDONYM}$`);
/** What stands for a hidden value in a text. It has one group, so `split` keeps the matches. */
export const STAND_IN: RegExp = new RegExp(String.raw`(\[REDACTED\]|${PSEUDONYM})`);

export function isPseudonym(text: string): boolean {
  return WHOLE_PSEUDONYM.test(text);
}

/** Stands for something that could not be filtered with certainty. */
export function withheld(reason: string): string {
  return `[WITHHELD: ${reason}]`;
}

/** Why a text stops early, other than by a cut. */
export type Fault =
  | { readonly kind: 'malformed'; readonly syntax: string; readonly offset: number }
  | { readonly kind: 'withheld'; readonly reason: string; readonly cause?: Fault | undefined };

export function malformed(syntax: string, offset: number): Fault {
  return { kind: 'malformed', syntax, offset };
}

export function withholding(reason: string, cause?: Fault): Fault {
  return { kind: 'withheld', reason, cause };
}

/** The text with the marker that says why it ends, if it ends early. */
export function withEnding(text: string, fault: Fault | undefined, cut = false): string {
  if (!fault) return cut ? text + TRUNCATED : text;
  if (fault.kind === 'malformed')
    return `${text}...[MALFORMED ${fault.syntax} at offset ${fault.offset}]`;
  return text === '' ? withheld(fault.reason) : `${text}...${withheld(fault.reason)}`;
}

/** Stands for a body of a type that nothing can show. */
export function noFormatter(mime: string, size: number): string {
  return `[no formatter for ${mime}, ${size} bytes]`;
}

/** Stands for an uploaded file. `about` ends in its size: `['a.png', 'image/png', '12 bytes']`. */
export function filePart(about: readonly (string | undefined)[]): string {
  return `[file ${about.filter(Boolean).join(', ')}]`;
}

// A record that is read back from a stored log has only the text of its markers.
const LAST_MARKER =
  /(?:\[TRUNCATED\]\.\.\.|\[(?:MALFORMED |WITHHELD: |no formatter for )[^\]]{0,300}\])$/;
const FILE_PART = /^\[file (.*, )?(?:at least )?\d+ bytes\]$/;

/** Whether a logged body was cut, malformed or withheld, or was not kept at all. */
export function endsInMarker(body: string): boolean {
  // A long stream has the marker on a line between its start and its end.
  return LAST_MARKER.test(body.slice(-320)) || body.includes(`\n${TRUNCATED}\n`);
}

/** What a `filePart` says before the size, such as `a.png, image/png`. Nothing for other text. */
export function aboutFilePart(value: string): string | undefined {
  const found = FILE_PART.exec(value);
  return found ? (found[1]?.slice(0, -2) ?? '') : undefined;
}
