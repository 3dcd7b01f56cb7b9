import { type Budget, TOO_COSTLY } from '../../redact/budget.ts';
import { codeAt } from '../../redact/keys/code-at.ts';
import { withheld } from '../../redact/markers.ts';
import { RawJson } from '../../support/json.ts';
import { isIssueList, summarise } from './issues.ts';

const [QUOTE, OPEN, BACKSLASH, CLOSE] = [0x22, 0x5b, 0x5c, 0x5d];
const LIST_START = /\[\s*\{\s*"/g;
const ISSUE_KEY = /"(?:instancePath|code|expected|received|origin)":/;
const INPUT_KEY = /"(?:input|received|data)":/;
/** Express quotes a path parameter without its name, which alone tells whether it is secret. */
const BAD_PARAM = /(Failed to decode param )'\S*/g;

/** Removes the input that parsers and validators quote in their messages. Never throws. */
export function withoutQuotedInput(text: string, budget: Budget): string {
  try {
    // An excerpt is looked for at every quote.
    if (mayHaveExcerpt(text)) budget.charge('match', text.split('"').length);
    return summariseIssueLists(withholdJsonExcerpts(text), budget).replace(
      BAD_PARAM,
      `$1'${WITHHELD_INPUT}'`,
    );
  } catch {
    return withheld(TOO_COSTLY);
  }
}

/** A ZodError's message is the JSON of its issues, and apps write Ajv's the same way. */
function summariseIssueLists(text: string, budget: Budget): string {
  if (!text.includes('[') || !ISSUE_KEY.test(text)) return text;
  let result = '';
  let done = 0;
  for (const { index } of text.matchAll(LIST_START)) {
    if (index < done) continue;
    const end = endOfList(text, index);
    result += text.slice(done, index) + rewriteList(text.slice(index, end), budget);
    done = end;
  }
  return result + text.slice(done);
}

function rewriteList(json: string, budget: Budget): string {
  if (!ISSUE_KEY.test(json)) return json;
  try {
    const list: unknown = JSON.parse(json);
    return isIssueList(list) ? summarise(list) : json;
  } catch {
    budget.charge('failure');
    // Cut short by whoever copied it.
    return INPUT_KEY.test(json) ? WITHHELD_INPUT : json;
  }
}

function endOfList(text: string, start: number): number {
  let depth = 0;
  let quoted = false;
  for (let at = start, { length } = text; at < length; at++) {
    const code = codeAt(text, at);
    if (code === QUOTE) quoted = !quoted;
    else if (quoted) at += code === BACKSLASH ? 1 : 0;
    else if (code === OPEN) depth++;
    else if (code === CLOSE && --depth === 0) return at + 1;
  }
  return text.length;
}

const WITHHELD_INPUT = withheld('input');
export const EXCERPT_END = ' is not valid JSON';

// V8 quotes about twenty characters around the fault: `Unexpected token 'h', ..."assword":
// hunter2}" is not valid JSON`. It cuts keys in half, so no rule can tell what the text is.
// Whoever copies the message may escape its quotes, for JSON or for HTML, or cut off its end.
const TOKEN_AND_EXCERPT =
  /Unexpected token (?:\\*['"]|&#?\w+;).{1,8}?(?:['"]|&#?\w+;)(?: \(0x\w+\))?, (?:\.{3})?(?:\\*"|&#?\w+;)(?:.{0,160} is not valid JSON|.{0,48})/gs;
// After a word, as in `File "a.json" is not valid JSON`, the sentence is somebody else's.
const EXCERPT = /(?:\.{3}|(?<!\w ))".{0,48}"(?:\.{3})? is not valid JSON/gs;
const TOKEN = /Unexpected token .{1,8}? in JSON at position/gs;
const JSON_STRING = /"[^"\\]*(?:\\.[^"\\]*)*"?/gs;
/** Node's own errors that quote what may be a credential. The first group is what stays before it. */
const RUNTIME_QUOTES = [
  /(Headers\.\w{1,12}: )(?:\\{0,8}"|&#?\w{1,6};).*?(?= is an invalid header |$)/gs,
  /(must be a valid HTTP token \[)(?:\\{0,8}"|&#?\w{1,6};)[^\]]*/g,
  /(URL that includes credentials: \w{1,8}:\/\/)[^\s/:@]{1,2048}(?=@)/g,
  /((?:(?:key|pass|secret|token|auth)[\w.]{0,24}\\{0,8}["'] (?:argument|property|must|is)|without null bytes)[^\r\n]{0,240}?\. Received (?:type \w{1,8} )?)(?:[('`]|\\{0,8}")[^\r\n]{0,160}/gi,
];
const QUOTING =
  /Unexpected token| is not valid JSON|Headers\.\w{1,12}: |HTTP token \[|credentials: \w|\. Received [t'"`\\]/;

/** Takes the input that a JSON parse error or Node itself quotes out of any text that repeats it. */
export function withholdJsonExcerpts(text: string): string {
  if (!mayHaveExcerpt(text)) return text;
  return RUNTIME_QUOTES.reduce((rest, quote) => rest.replace(quote, `$1${WITHHELD_INPUT}`), text)
    .replace(TOKEN_AND_EXCERPT, `Unexpected token, ${WITHHELD_INPUT}${EXCERPT_END}`)
    .replace(EXCERPT, `${WITHHELD_INPUT}${EXCERPT_END}`)
    .replace(TOKEN, 'Unexpected token in JSON at position');
}

/** The same for the body of an error response, where an error page or a handler put the message. */
export function withholdExcerptsInBody(body: RawJson | string): RawJson | string {
  if (typeof body === 'string') return withholdJsonExcerpts(body);
  if (!mayHaveExcerpt(body.text)) return body;
  const clean = (literal: string): string =>
    mayHaveExcerpt(literal) ? JSON.stringify(withholdJsonExcerpts(JSON.parse(literal))) : literal;
  return new RawJson(body.text.replace(JSON_STRING, clean));
}

function mayHaveExcerpt(text: string): boolean {
  return QUOTING.test(text);
}
