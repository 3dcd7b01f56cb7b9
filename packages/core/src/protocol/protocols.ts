import { failsInGraphql, readGraphql } from './graphql.ts';
import { type Message, objectOf } from './messages.ts';
import { LOST_KEY } from './partial-json.ts';
import type { Protocol } from './protocol.ts';

/** The parameter that says what an MCP method is about. */
const MCP_SUBJECTS = new Map([
  ['tools/call', 'name'],
  ['prompts/get', 'name'],
  ['resources/read', 'uri'],
  ['resources/subscribe', 'uri'],
  ['resources/unsubscribe', 'uri'],
]);
const METHOD = /^[\w$][\w./:@$-]{0,127}$/;
/** Printable ASCII, without quotes, backslashes or angle brackets. */
const SUBJECT = /^[!#-&(-;=?-[\]-~]{1,2048}$/;

/** To add a protocol, write an entry here and a case in `test/operations/`. */
export const PROTOCOLS: readonly Protocol[] = [
  // JSON-RPC 2.0, and MCP, which is built on it.
  {
    requestKeys: ['jsonrpc'],
    read(message) {
      const { jsonrpc, method } = message;
      if (jsonrpc !== '2.0' || typeof method !== 'string') return undefined;
      if (!METHOD.test(method)) return { name: undefined };
      const key = MCP_SUBJECTS.get(method);
      const subject = key && partOf(message, 'params')[key];
      const isNamed = typeof subject === 'string' && SUBJECT.test(subject);
      return { name: isNamed ? `${method} ${subject}` : method };
    },
    failureKeys: ['error', 'isError'],
    hasFailed: (answer) => Boolean(answer.error) || partOf(answer, 'result').isError === true,
  },
  {
    requestKeys: ['query', 'operationName', 'extensions', 'documentId'],
    read: readGraphql,
    failureKeys: ['errors'],
    hasFailed: failsInGraphql,
  },
];

/** A message's one large member, whose end may have been kept apart from its key. */
function partOf(message: Message, key: string): Message {
  return { ...objectOf(message[LOST_KEY]), ...objectOf(message[key]) };
}
