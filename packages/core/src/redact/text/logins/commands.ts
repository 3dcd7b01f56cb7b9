import { lazy } from '../../../support/lazy.ts';
import { hidesGenerated, hidesText } from '../../keys/kinds.ts';
import { showsValue } from '../../keys/values.ts';
import { bareValue, quotedValue } from '../pairs/value.ts';
import { type Detector, type Scan, type Span, spanOf } from '../scan.ts';
import { type Holding, PROGRAM_FLAGS, SHELL_PHRASES } from './programs.ts';

// PowerShell and Go write a long flag with one dash.
const NAMED_FLAG = /-(?<![\w-]-)(?:-|(?<= -)(?=[a-z]{4}))([a-z][\w-]{0,40})[ \t]+(?![\s-])/gi;
const rowsByProgram = lazy(
  () =>
    new Map(
      PROGRAM_FLAGS.flatMap(([programs, flags, holding, switches = '']) => {
        const row = { flags: flags.split(' '), holding, bundle: new RegExp(`^-[${switches}]*`) };
        return programs.split(' ').map((program) => [program, row] as const);
      }),
    ),
);
const anyProgram = lazy(
  () =>
    new RegExp(String.raw`\b(${[...rowsByProgram().keys()].join('|')})(?:\.exe)?(?=[ \t])`, 'g'),
);
/** Up to the end of the line, or the next command. It cannot fail, so it never backtracks. */
const ARGUMENTS = /(?:[^\n"'\\|&]+|"[^"]*"|'[^']*'|[\\^`]\r?\n|["'\\]|[|&](?![|& ]))*/y;
const FLAG = /\s(-[\w-]{1,20})/g;
const phrases = lazy(() => SHELL_PHRASES.map(({ source }) => new RegExp(source, 'g')));
const GLUED = /\w|\\'|"'/y;
const PARTS = /(?:'[^']*'?|"[^"]*"?|\\.?|[^\s'"\\])*/y;
const GAP = /=|(?:[ \t]|\\\r?\n)*/y;

/** The value of `--password …` in a command line, which the error of a failed command quotes. */
export const namedFlags: Detector = (text, scan) =>
  scan.findSpans(text, NAMED_FLAG, ({ 0: flag, 1: name = '', index }) => {
    const kind = scan.kindOf(name);
    if (!hidesText(kind) && !hidesGenerated(kind)) return false;
    const value = shellWord(scan, text, index + flag.length);
    const isCut = scan.cut && value.end === text.length;
    return (isCut || !showsValue(kind, text.slice(value.start, value.end))) && value;
  });

/** The passwords that well-known programs take, as in `curl -u ann:…` and `mysql -p…`. */
export const programFlags: Detector = (text, scan) => {
  const spans = phrases().flatMap((phrase) =>
    scan.findSpans(text, phrase, (match) => shellWord(scan, text, spanOf(match).end)),
  );
  if (!/\s-[-\w]/.test(text)) return spans;
  const readTo = new Map<unknown, number>();
  for (const { 0: whole, 1: name = '', index } of scan.matchesOf(anyProgram(), text)) {
    const row = rowsByProgram().get(name);
    if (!row || index < (readTo.get(row) ?? 0)) continue;
    const start = index + whole.length;
    const written = scan.matchAt(ARGUMENTS, text, start)?.[0] ?? '';
    readTo.set(row, start + written.length);
    for (const { 1: word = '', index: blank } of scan.matchesOf(FLAG, written)) {
      const switches = (row.bundle.exec(word)?.[0].length ?? 1) - 1;
      const flag = row.flags.find((known) =>
        known.length === 2 ? word[switches + 1] === known[1] : word === known,
      );
      const span =
        flag && flagValue(scan, text, start + blank + 1 + switches + flag.length, row.holding);
      if (span) spans.push(span);
    }
  }
  return spans;
};

function flagValue(scan: Scan, text: string, after: number, holding: Holding): Span | undefined {
  const at = holding === 'attached' ? after : scan.endOf(GAP, text, after);
  if (at > after && text[at] === '-') return undefined;
  const { start, end } = shellWord(scan, text, at);
  if (holding !== 'login') return { start, end };
  const login = text.slice(start, end);
  const colon = login.search(login.includes(':') ? /:/ : /[%,]/);
  // With no password, the user is the key: `-u sk_…:`.
  if (colon === login.length - 1) return { start, end: start + colon };
  return colon < 0 ? undefined : { start: start + colon + 1, end };
}

/** A word goes on through its quoted parts, as in `ann:"a b"` and `'it'\''s'`. */
function shellWord(scan: Scan, text: string, at: number): Span {
  const quoted = quotedValue(scan, text, at);
  if (quoted) {
    if (!scan.matchAt(GLUED, text, Math.min(quoted.end + quoted.start - at, text.length)))
      return quoted;
    return { start: at, end: Math.max(scan.endOf(PARTS, text, at), quoted.end) };
  }
  const { end } = bareValue(scan, text, at, 'word');
  const opening = text.slice(at, end + 1).search(/(?<=[=:])\\{0,15}["']/);
  const part = opening < 0 ? undefined : quotedValue(scan, text, at + opening);
  const partEnd = part ? Math.min(part.end + part.start - at - opening, text.length) : 0;
  return { start: at, end: Math.max(end, partEnd) };
}
