import { type Fields, isLoggedError, plainData, RawJson, setOwn } from '@logjam/core/command';

const [QUOTE, BACKSLASH, COMMA, COLON, MINUS] = [0x22, 0x5c, 0x2c, 0x3a, 0x2d];
const [OPENING, CLOSING, BRACE_BIT] = [0x7b, 0x7d, 0x20];
/** What is sure to be printed again as it is written. Trying that out takes far longer. */
const PLAIN_NUMBER = /(?:0|[1-9]\d{0,8})(?:\.\d{0,5}[1-9])?(?![\d.eE])/y;
const BODY_KEY = /^ ?"re(?:quest|sponse)_body"$/;
const NUMBER = /[\d.eE+-]+/y;

/**
 * A record's members as the logger had them. An embedded body is its own text again, and so is any
 * other member with a number that parsing has changed.
 */
export function exactFields({
  text,
  data,
}: {
  readonly text: string;
  readonly data: Fields;
}): Fields {
  const fields = { ...data };
  let depth = 0;
  let [keyStart, valueStart] = [0, 0];
  let isChanged = false;

  function endMember(end: number): void {
    if (!isChanged) return;
    const key: string = JSON.parse(text.slice(keyStart, valueStart - 1));
    const value = data[key];
    const isBody = key === 'request_body' || key === 'response_body';
    if (typeof value === 'string') return;
    const raw = new RawJson(text.slice(valueStart, end).trim());
    // An error must stay an object to be laid out as one, so there such a number becomes text.
    setOwn(fields, key, !isBody && isLoggedError(value) ? plainData(raw) : raw);
  }

  // The text has been parsed, so it is valid, and only strings and brackets need following.
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code === QUOTE) at = endOfString(text, at);
    else if (code === COLON) {
      if (depth > 1) continue;
      valueStart = at + 1;
      // A body is kept as text in any case, so its numbers need no look.
      isChanged = text.startsWith('_body":', at - 6) && BODY_KEY.test(text.slice(keyStart, at));
    } else if (code === COMMA) {
      if (depth > 1) continue;
      endMember(at);
      keyStart = at + 1;
      isChanged = false;
    } else if ((code | BRACE_BIT) === OPENING) {
      if (depth++ === 0) keyStart = at + 1;
    } else if ((code | BRACE_BIT) === CLOSING) {
      if (--depth === 0) endMember(at);
    } else if (!isChanged && (code === MINUS || (code >= 0x30 && code <= 0x39))) {
      PLAIN_NUMBER.lastIndex = at;
      if (PLAIN_NUMBER.test(text)) {
        at = PLAIN_NUMBER.lastIndex - 1;
        continue;
      }
      NUMBER.lastIndex = at;
      NUMBER.test(text);
      const digits = text.slice(at, NUMBER.lastIndex);
      isChanged ||= String(Number(digits)) !== digits;
      at = NUMBER.lastIndex - 1;
    }
  }
  return fields;
}

function endOfString(text: string, start: number): number {
  for (let end = text.indexOf('"', start + 1); ; end = text.indexOf('"', end + 1)) {
    let backslashes = 0;
    while (text.charCodeAt(end - 1 - backslashes) === BACKSLASH) backslashes++;
    if (backslashes % 2 === 0) return end;
  }
}
