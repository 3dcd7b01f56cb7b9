import { type Message, objectOf, objectsIn } from './messages.ts';
import { CUT_MARK } from './partial-json.ts';
import { type Call, type Context, IN_ANSWER } from './protocol.ts';

/*
 * Reads as much of a GraphQL request as a log needs. The `graphql` package would be a large
 * dependency, and refuses a document that was cut.
 */

/** Strings and comments, which may hold anything. */
const TEXT = /"""(?:[^"\\]|\\"""|\\(?!""")|"(?!""))*(?:""")?|"(?:[^"\\\n]|\\.)*"?|#[^\n\r]*/g;
const NAME = /^[A-Za-z_]\w{0,127}$/;
/** What stands in front of a definition's selection, once its variables are taken out. */
const HEAD = /^(?:(query|mutation|subscription)(?: (\w+))?(?: ?@\w+)*|(fragment) [\w @]+)?$/;
/** Outside the parentheses there is no string, and no sign but these. */
const ONLY_SELECTIONS = /^[\w :.@{}]*$/;
/** A key and the word after it, a variable that is not being declared, or a bracket. */
const PASSING = /(?<![\w$])(\w+) ?:(?= ?(\w*))|\$(\w+)(?! ?:|\w)|[{}()]/g;
const SHOWN_OF_HASH = 12;
/** What is hidden if a part of the query was lost, as that says what variables and aliases stand for. */
export const ALL_VALUES = ['variables', 'data', 'items'];

export function readGraphql(message: Message, context: Context): Call | undefined {
  const { query, operationName, variables } = message;
  const wanted = typeof operationName === 'string' && operationName ? operationName : undefined;
  const hash = hashOf(message);
  if (typeof query !== 'string' || query === '' || query === hash) {
    if (hash === undefined && (wanted === undefined || variables === undefined)) return undefined;
    const name = wanted === undefined ? shortened(hash) : checked(wanted);
    return { name, secretKeys: context.cut && hash === undefined ? ALL_VALUES : [] };
  }
  const isCut = context.cut && query.endsWith(CUT_MARK);
  const code = (isCut ? query.slice(0, -1).replace(/(?<!\w)\w+$/, '') : query)
    .replace(TEXT, (text) => (text[0] === '#' ? ' ' : '""'))
    .replace(/[\s,]+/g, ' ');
  const { heads, isSound } = outlineOf(code, isCut);
  if (!heads[0] && !(isCut && wanted)) return undefined;
  const operations = heads.filter((head) => head !== null).filter((head) => !head[3]);
  const chosen = operations.filter((head) => wanted === undefined || head[2] === wanted);
  const secretKeys = isCut ? ALL_VALUES : secretNames(code, objectOf(variables), context);
  if (isCut && chosen.length === 0) return { name: checked(wanted), secretKeys };
  const [, type = 'query', name] = chosen[0] ?? [];
  if (!isSound || chosen.length !== 1) return { name: undefined, secretKeys };
  return { name: checked(name) ? `${type} ${name}` : type, secretKeys };
}

/** Also looks into the later parts of an answer that is streamed. */
export function failsInGraphql(answer: Message): boolean {
  const parts = [answer, answer.payload, answer.incremental, answer.completed].flatMap(objectsIn);
  return parts.some(({ errors }) => Array.isArray(errors) && errors.length > 0);
}

/** What stands for a persisted query: in Apollo's way, in Mercurius's, and in the draft standard's. */
function hashOf({ query, persisted, documentId, extensions }: Message): string | undefined {
  const { sha256Hash } = objectOf(objectOf(extensions).persistedQuery);
  const isDigest = typeof documentId === 'string' && documentId.startsWith('sha256:');
  const isPersisted = persisted === true || persisted === 'true';
  const hash = isPersisted ? query : isDigest ? documentId.slice('sha256:'.length) : sha256Hash;
  return typeof hash === 'string' ? hash : undefined;
}

function shortened(hash = ''): string | undefined {
  return /^[\da-f]{12,128}$/i.test(hash) ? `persisted ${hash.slice(0, SHOWN_OF_HASH)}` : undefined;
}

function checked(name: string | undefined): string | undefined {
  return name !== undefined && NAME.test(name) ? name : undefined;
}

/** The head of each definition, which is `null` if it is none, and whether all seems to be in order. */
function outlineOf(code: string, isCut: boolean) {
  const heads: (RegExpExecArray | null)[] = [];
  let [braces, parentheses, head] = [0, 0, ''];
  let [isSound, hasFields] = [true, isCut];
  for (const piece of code.split(/([{}()])/)) {
    if (piece === '(' || piece === ')') parentheses += piece === '(' ? 1 : -1;
    else if (parentheses > 0) continue;
    else if (piece === '}') braces--;
    else if (piece === '{' && braces++ === 0) {
      heads.push(HEAD.exec(head.trim().replace(/ +/g, ' ')));
      head = '';
    } else if (braces === 0) head += piece;
    else if (!ONLY_SELECTIONS.test(piece)) isSound = false;
    else hasFields ||= /[A-Za-z]/.test(piece);
  }
  // A long list of variables may have been cut before the first selection.
  if (isCut && parentheses > 0 && braces === 0) heads.push(HEAD.exec(head.trim()));
  const isClosed = braces === 0 && parentheses === 0 && head.trim() === '';
  isSound &&= (isClosed || isCut) && !heads.includes(null);
  return { heads, isSound: isSound && hasFields };
}

/** The variables and aliases that stand for secrets: `p` in `login(password: $p) { t: token }`, and `t`. */
function secretNames(code: string, values: Message, { wouldHide }: Context): string[] {
  const found = new Set<string>();
  /** The keys of the input objects that are open, and then the last key. */
  let keys: string[] = [];
  for (const { 0: token, 1: key, 2: field, 3: variable } of code.matchAll(PASSING)) {
    if (token === '(' || token === ')') keys = token === '(' ? [''] : [];
    else if (keys.length === 0) {
      if (key && field && wouldHide(field, key, IN_ANSWER)) found.add(key);
    } else if (key) keys[keys.length - 1] = key;
    else if (token === '{') keys.push('');
    else if (token === '}') keys.pop();
    else if (variable && keys.some((one) => wouldHide(one, variable, values[variable])))
      found.add(variable);
  }
  return [...found];
}
