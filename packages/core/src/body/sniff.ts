import type { Redaction } from '../redact/redaction.ts';
import type { BodyTypeName } from './body-types.ts';
import type { Plan } from './plan.ts';
import type { Content } from './syntax.ts';
import { findTable } from './types/csv/find.ts';
import { startsLikeJson, startsLikeXml } from './types/embedded.ts';

const MULTIPART_START = /^\s*--\S{1,70}[ \t]*(?:\r\n?|\n)content-(?:disposition|type):/i;
const HEAD_LENGTH = 1024;

/** The types to try a body as, and the one to read it as if it is malformed under all of them. */
interface Guess {
  readonly likely: readonly BodyTypeName[];
  readonly otherwise: BodyTypeName;
}

/**
 * Clients mislabel bodies all the time: `fetch` sends a string as `text/plain`, and `curl -d` sends
 * anything as a form.
 */
export function sniff({ bytes, cut }: Content, plan: Plan, redaction: Redaction): Guess {
  const { type: labelled, mime } = plan;
  if (labelled === 'Json' || labelled === 'Ndjson') return { likely: [], otherwise: labelled };
  const head = bytes.toString('latin1', 0, HEAD_LENGTH);
  // Split at each `&`, something like JSON would spill the rest of a secret into the next field.
  const otherwise =
    labelled === 'FormUrlencoded' && /^[\s[]*\{/.test(head) ? 'TextPlain' : labelled;
  if (startsLikeJson(head)) return { likely: ['Json', 'Ndjson'], otherwise };
  const isVague =
    (labelled === 'TextPlain' && mime !== 'text/html') || labelled === 'FormUrlencoded';
  // As text, a broken one would show its values, which stand far from their names.
  if (isVague && MULTIPART_START.test(head)) return { likely: [], otherwise: 'Multipart' };
  if (isVague && startsLikeXml(head)) return { likely: ['Xml'], otherwise };
  // A form's fields are looked into one by one.
  const isForm = labelled === 'FormUrlencoded' && /^(?!"?sep=)[^\r\n]*=/.test(head);
  if (!isVague || isForm) return { likely: [], otherwise };
  const { root } = plan.filtersFor('Csv');
  const table = findTable(bytes.toString(), 0, cut, root, redaction);
  return { likely: [], otherwise: table ? 'Csv' : otherwise };
}
