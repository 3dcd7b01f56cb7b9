import { percentDecode } from '../../../redact/text/percent.ts';
import type { BodyTypeName } from '../../body-types.ts';
import { parametersOf } from '../../mime.ts';

export interface Head {
  /** Its name as it was sent, and as the app knows it. */
  readonly sentName: string;
  readonly name: string;
  /** Names that another parser would give it. */
  readonly otherNames: readonly string[];
  readonly filename: string | undefined;
  readonly contentType: string;
  /** Its content has a transfer encoding, such as base64. */
  readonly isEncoded: boolean;
}

export const MAX_HEAD_LENGTH = 8192;
const HEADER = /(?:^|\n)content-(?:(disposition)|(type)|transfer-encoding):([^\n]*)/gi;
const DISPOSITION = /\ncontent-disposition:/gi;
const FOLD = /\r?\n[ \t]/g;
/** React sends the field `pin` of a server action's form as `1_pin` or `_1_pin`. */
const REACT_PREFIX = /^_?\d{1,4}_(?=.)/;
const UNENCODED = /^(?:|7bit|8bit|binary)$/i;

export function hasTwoNames(head: string): boolean {
  DISPOSITION.lastIndex = 0;
  return DISPOSITION.test(head) && DISPOSITION.test(head);
}

/** Of a header that is repeated, the first counts. */
export function readHead(folded: string): Head {
  const head = folded.replace(FOLD, ' ');
  let disposition: string | undefined;
  let contentType: string | undefined;
  let encoding: string | undefined;
  HEADER.lastIndex = 0;
  for (let header = HEADER.exec(head); header; header = HEADER.exec(head)) {
    const value = header[3]?.trim();
    if (header[1]) disposition ??= value;
    else if (header[2]) contentType ??= value;
    else encoding ??= value;
  }
  const parameters = disposition ? parametersOf(disposition) : undefined;
  const sentName = (parameters && parameterOf(parameters, 'name')) ?? '';
  const name = sentName.replace(REACT_PREFIX, '');
  const otherNames = parameters?.has('name*') ? [parameters.get('name') ?? ''] : [];
  return {
    sentName,
    name,
    otherNames: name === sentName ? otherNames : [sentName, ...otherNames],
    filename: parameters && parameterOf(parameters, 'filename'),
    contentType: contentType ?? '',
    isEncoded: encoding !== undefined && !UNENCODED.test(encoding),
  };
}

function parameterOf(parameters: ReadonlyMap<string, string>, name: string): string | undefined {
  const extended = parameters.get(`${name}*`);
  return extended === undefined
    ? parameters.get(name)
    : percentDecode(extended.replace(/^[^']*'[^']*'/, ''));
}

/** The type that a part is shown as, or `undefined` if it is a file. */
export function typeOfField(
  { filename, contentType }: Head,
  typeOf: (contentType: string) => BodyTypeName | undefined,
): BodyTypeName | undefined {
  if (filename === undefined) return typeOf(contentType);
  // To give a field a type, a browser has to send it as a file called "blob".
  return filename === 'blob' && typeOf(contentType) === 'Json' ? 'Json' : undefined;
}
