import { lazyPattern } from '../../support/lazy.ts';
import { isPublic, LEAST_GENERATED_LENGTH, looksGenerated, readsAsWords } from './generated.ts';
import { hidesGenerated, hidesText, type KeyKind } from './kinds.ts';

type Test = (text: string, isNumber: boolean) => boolean;

const MAX_PLAIN_LENGTH = 256;
const COUNT = /^\d{1,9}$/;
const DECIMAL = /^-?\d{1,9}\.\d+$/;
/** A bare date counts only if it is too recent for a birthday, which people take for a password. */
const TIME = /^(?:20[2-9]\d-\d\d-\d\d|\d{4}-\d\d-\d\d[T ]\d\d:[\d:.Z+-]{2,24})$/;
/** Too small for a PIN, or a recent time in seconds or milliseconds. */
const SMALL_OR_TIME = /^(?:-?\d{1,2}|1[5-9]\d{8}(?:\d{3})?)$/;
/** Models keep the space in front of a word, or a sign for it. */
const MODEL_SPACES = ' Ġ▁';
const modelWord = lazyPattern(String.raw`^[${MODEL_SPACES}]\p{Lu}?\p{Ll}{0,15}$`, 'u');
const ARN = /^arn:[\w:/+=,.@-]+$/;
/** A link to a collection, with no query: `https://api.example/users/7/tokens`. */
const LINK = /^(?:https?:\/\/[\w.:-]+\/|\/[\w.-]+\/)[\w./{}-]+$/;
const NAMES_SECRETS = /(?:token|credential|secret|key|password|authorization|code)s?(?:\.json)?$/i;
/** `NEEDS_REVIEW`, `HeaderScheme`, `Best regards`: several words, and no digit. */
const SEVERAL_WORDS = /^(?:[A-Z]?[a-z]+|[A-Z]{2,})(?:[ ,./_-]{1,2}[A-Za-z]|(?<=[a-z])[A-Z])\D*$/;
/** A Twilio object, a Windows account, and a numbered statement of an AWS policy. */
const OTHER_SID = /^(?:[A-Z]{2}[\da-f]{32}|S-1-\d[\d-]+|(?:Stmt|Statement)\d+|\d{1,2})$/;
const SHORT_NAME = /^(?:[A-Z][a-z]{2,12}){1,4}$/;
/** What a statement's name has beside words: `AWSCloudTrailWrite20150319`, `AllowS3Access`. */
const NOT_WORDS = /^AWS|S3|EC2|(?:20\d{6}|\d)$/g;

const isLink = (text: string): boolean =>
  LINK.test(text) &&
  (NAMES_SECRETS.test(text) || readsAsWords(text.replace(/^.{0,6}\/\/[^/]+/, '')));
const isAbout: Test = (text, isNumber) =>
  isNumber ? SMALL_OR_TIME.test(text) : TIME.test(text) || ARN.test(text) || isLink(text);
const isName = (text: string): boolean => SEVERAL_WORDS.test(text) && readsAsWords(text);
const isStatement = (text: string): boolean =>
  text.length < LEAST_GENERATED_LENGTH
    ? SHORT_NAME.test(text)
    : readsAsWords(text) && !looksGenerated(text);
const isModelWord = (text: string): boolean =>
  MODEL_SPACES.includes(text.charAt(0)) && modelWord().test(text);
const isCount: Test = (text) => COUNT.test(text);

/** For the kinds of key that hide what they hold: the values that are plainly no secret. */
const EXCEPTIONS: Readonly<Record<string, Test | undefined>> = {
  token: isModelWord,
  tokens: (text) =>
    COUNT.test(text) || DECIMAL.test(text) || isModelWord(text) || isAbout(text, false),
  mention: isAbout,
  'token-mention': (text, isNumber) =>
    (isNumber && (COUNT.test(text) || DECIMAL.test(text))) ||
    isAbout(text, isNumber) ||
    isName(text),
  'card-data': (text) => TIME.test(text) || !(/\d{3}/.test(text) || looksGenerated(text)),
  session: isCount,
  sid: (text) => OTHER_SID.test(text) || isStatement(text.replace(NOT_WORDS, '')),
};

/** Whether a whole value may stay under a key of this kind. `isNumber` is for a typed number. */
export function showsValue(kind: KeyKind, text: string, isNumber = false): boolean {
  if (hidesGenerated(kind)) return !looksGenerated(text);
  if (!hidesText(kind)) return true;
  const isException = EXCEPTIONS[kind];
  if (!isException) return false;
  if ((kind === 'mention' || kind === 'token-mention') && isPublic(text)) return true;
  return text.length <= MAX_PLAIN_LENGTH && isException(text, isNumber);
}

/** Whether a value is a number that its key calls an id, and so needs no search for cards. */
export function isNumberedId(kind: string, text: string): boolean {
  return (kind === 'id' || kind === 'reference') && /^\d{1,24}$/.test(text);
}
