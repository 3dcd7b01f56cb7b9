import { startsLikeJson } from '../body/types/embedded.ts';
import { callInJson, callsIn } from '../protocol/calls.ts';
import { messagesIn } from '../protocol/messages.ts';
import { type Node, toDocument } from '../redact/engine/node.ts';
import type { Redaction } from '../redact/redaction.ts';
import type { Secrets } from '../redact/secrets.ts';

/* In a GraphQL request, only the query says that `p` is a password: `login(password: $p)`. */

/** The redaction for a text that is such a request, if it needs a stricter one. */
export function forCallsIn(text: string, redaction: Redaction): Redaction | undefined {
  if (!startsLikeJson(text) || !callInJson().test(text)) return undefined;
  const { secrets } = redaction;
  const cut = !/[}\]]$/.test(text.trimEnd());
  const keys = callsIn(messagesIn({ start: text, cut }, 'Json'), cut, secrets)?.secretKeys;
  if (!keys) return undefined;
  // Compiling other secrets takes about as long.
  redaction.budget.charge('failure');
  return redaction.under(secrets.extend({ keys: [keys] }));
}

/** The same for an object that has been read. */
export function markSecretVariables({ children = [] }: Node, secrets: Secrets): void {
  const member = (name: string) => children.find(({ key }) => key?.name === name);
  const [query, variables] = [member('query'), member('variables')];
  if (query?.type !== 'string' || !variables?.children) return;
  const message = { query: query.text, variables: toDocument(variables) };
  const keys = callsIn([message], false, secrets)?.secretKeys;
  for (const node of [variables, ...variables.children])
    node.isSecret ||= keys?.test(node.key?.name ?? '') === true;
}
