import { bytesToInflate } from '../../body/decode/compression.ts';
import { parametersOf } from '../../body/mime.ts';
import type { Plan } from '../../body/plan.ts';
import type { CapturedBody } from '../../body/reader.ts';
import { mayBeSequence, roomForEnd } from '../../body/types/sequence.ts';
import { pathOf } from '../../support/url-parts.ts';
import type { Facts } from '../facts.ts';
import { Chat } from './chat.ts';
import { Ends } from './ends.ts';
import { Fields } from './fields.ts';
import { type Keeper, Start } from './start.ts';

type Direction = CapturedBody['direction'];

/** Even compressed, a model's stream takes several times the room of its text. */
const COMPRESSED_CHAT = 8;
const ASSET_TYPE = /^(?:text\/css|image\/svg\+xml|text\/(?:x-)?(?:java|ecma)script)$/;
const REACT_PAYLOAD = 'text/x-component';
const SOURCE_MAP = /\.(?:[cm]?[jt]sx?|css)\.map$/i;

/** What to keep of a body, by its head. `undefined` if it is of a type that is not shown. */
export function keeperFor(facts: Facts, direction: Direction, status?: number): Keeper | undefined {
  const { capturing, reader } = facts.rules;
  const contentType = headerOf(facts, direction, 'content-type');
  const plan = reader.planFor(contentType);
  if (!plan.formatter || (status !== undefined && isAsset(facts, plan, status))) return undefined;

  const encoding = headerOf(facts, direction, 'content-encoding');
  const limit = encoding === '' ? capturing.limit : bytesToInflate(encoding, capturing.limit);
  if (plan.type === 'ChatStream') {
    const room = encoding === '' ? limit : COMPRESSED_CHAT * limit;
    return new Chat(new Ends(room, roomForEnd(capturing.limit)), capturing.limit, encoding);
  }
  // An encoding may yet be applied after the tap, so only the bytes can tell that the end is no use.
  if (mayBeSequence(plan)) return new Ends(limit, roomForEnd(capturing.limit));
  const isPlainForm = plan.type === 'Multipart' && /^(?:identity)?$/i.test(encoding);
  const boundary = isPlainForm && parametersOf(contentType).get('boundary');
  if (!boundary) return new Start(limit);
  return new Fields(limit, boundary, (partType) => {
    const { formatter, type } = reader.planFor(partType);
    return formatter && type;
  });
}

/** Whether a response is for a browser to draw or run, such as a script. Nobody reads those in a log. */
function isAsset({ heads }: Facts, { mime, isRegistered }: Plan, status: number): boolean {
  if (isRegistered) return false;
  if (mime === REACT_PAYLOAD || heads.isPage?.(mime)) return true;
  if (heads.method !== 'GET' || status < 200 || status > 299) return false;
  return mime === 'application/json' ? SOURCE_MAP.test(pathOf(heads.url)) : ASSET_TYPE.test(mime);
}

export function headerOf({ heads }: Facts, direction: Direction, name: string): string {
  return direction === 'request' ? String(heads.headers[name] ?? '') : heads.responseHeader(name);
}
