import { hidesText, type KeyKind, normalizeKey } from '../keys/kinds.ts';

/**
 * A member's value. The text of an object or array is its start as JSON.
 */
export interface Seen {
  readonly type: 'string' | 'number' | 'boolean' | 'null' | 'container';
  readonly text: string;
  readonly cut: boolean;
}

export type Test = true | RegExp | ((value: Seen, kindOf: (key: string) => KeyKind) => boolean);

/**
 * Members, as their keys and what they must hold (`true` for anything).
 *
 * Keys are listed in lower case, with no separators and no final number. `*` stands for the rest of
 * a key, and `:name` for all keys of that kind. `items > data` is the `data` of the object, or of
 * each object in the list, under `items`.
 */
export type Members = Readonly<Record<string, Test>>;

/** An object in which some members are secret because of others. */
export interface Shape {
  readonly hides: Members;
  /** Any one of these must be there. Left out, nothing need be. */
  readonly beside?: Members;
  readonly unless?: Members;
  /** What is hidden in an object that was cut, as the member that gives it away may have been lost. */
  readonly doubts?: Members;
  /** With one of these read whole, there is no such doubt. */
  readonly until?: Members;
  /** It holds with `redact.defaults` off too. */
  readonly isForAnyKeys?: true;
}

const MAX_LABEL_LENGTH = 80;
const SET = /^(?:true|1|yes|on)$/i;
const OBJECT = /^\{/;
const IMAGE = /^(?:data:image\/|<svg|<\?xml|iVBOR|PHN2Zy|R0lGOD|\/9j\/)|[/=]qr/;
/** `+44`, `en-GB`, `USER_NOT_FOUND`, `auth/wrong-password`, `NotAuthorizedException`. */
const NAMING_CODE =
  /^(?:.{0,3}|\+\d+|[A-Za-z]{2}-[A-Za-z]{2,3}|[A-Z]+(?:_[A-Z\d]+)+|[a-z]+(?:[_./][a-z-]{2,40}){1,9}|(?:[A-Z][a-z]{2,20}){3,9})$/;
const OUTCOME =
  /error|exception|invalid|incorrect|wrong|fail|success|exist|required|missing|found|expired|unknown|pending|denied|forbidden|unauthori|already|taken|duplicate|conflict|too many/i;
const PERSONAL_QUESTION =
  /security|secret|maiden|childhood|nickname|favou?rite|disliked|first.(?:pet|car\b|school|job|teacher|kiss|concert|plush|award)|pet.{0,3}name/i;
const PERSONAL_TOPIC =
  /born|birth|name|pet|school|street|city|town|mother|father|parents|friend|spouse|first|gr[eo]w up|meet/i;

const isScalar = ({ type }: Seen): boolean => type !== 'container';
const isPresent = ({ type, text }: Seen): boolean =>
  type !== 'null' && !/^(?:false|0|)$/.test(text);
const isShort = (value: Seen): boolean => isScalar(value) && value.text.length <= 100;

const namesSecret: Test = ({ type, text }, kindOf) =>
  type === 'string' && text.length <= MAX_LABEL_LENGTH && hidesText(kindOf(text));

/** Whether a code could have been made for one use, unlike a country's or an error's. */
function mayBeIssued({ type, text, cut }: Seen): boolean {
  if (type !== 'string' && type !== 'number') return false;
  if (cut) return !/\s\D/.test(text);
  const isOutcome = OUTCOME.test(text) && !/\d/.test(text);
  return !isOutcome && !NAMING_CODE.test(text) && !/\s[a-z]{2}|:\/\//.test(text);
}

/** Whether an object holds nothing but text, as a store of secrets does. */
function isTextMap({ type, text }: Seen): boolean {
  const isRecord = text.includes('"id":') && /\w \w/.test(text);
  return type === 'container' && OBJECT.test(text) && !/[^\\]":\s?[^"\sn]/.test(text) && !isRecord;
}

const PERSON = {
  '*phone* *mobile* *email* msisdn tel to recipient *username user userid uid login loginid': true,
  'identifier identity account accountid requestid session *sessionid *token *password': true,
} as const;
const QUESTIONS =
  '*securityquestion* *securityanswer* *recoveryquestion* *secretquestion* *challengequestion* ' +
  '*passwordquestion* challengeresponses challenges kba* security recovery';
const SECOND_FACTORS = 'mfa 2fa twofactor twofactorauth sms verification verify';
const ANSWER = 'answer* *answer *answers';
const PICTURE = 'image* img png svg barcode* dataurl datauri';
const LAST_APPLIED = 'metadata > annotations > *lastappliedconfiguration';

/** To add a shape, write a row here and a case in the test beside this file. */
export const SHAPES: readonly Shape[] = [
  // A name and its value: a header, a variable, a JSON Patch, a validator's complaint.
  {
    hides: { ':payload :echo': true },
    beside: { ':name :hint': namesSecret },
    doubts: { ':payload': isScalar },
    until: { ':name': true },
    isForAnyKeys: true,
  },
  // A change in an audit trail, and a form's field as it was filled in.
  {
    hides: { 'old new': isScalar },
    beside: { 'field fieldname attribute property column': namesSecret },
    doubts: { 'old new': isShort },
    until: { 'field fieldname attribute property column': true },
    isForAnyKeys: true,
  },
  { hides: { text: isScalar }, beside: { label: namesSecret }, isForAnyKeys: true },
  // A variable that is marked: Terraform, Azure DevOps, GitLab, Bitbucket, Netlify, CloudFormation;
  // or typed: AWS SSM, ARM templates, Vercel, Cloudflare, Postman, 1Password.
  {
    hides: { ':payload default defaultvalue currentvalue initialvalue text': true },
    beside: {
      'sensitive issensitive secret issecret secure issecure secured masked encrypted noecho': SET,
      'type valuetype':
        /^(?:secure_?(?:string|object)|secret(?:_text)?|sensitive|encrypted|concealed)$/i,
    },
    doubts: { ':payload': isScalar },
    until: { 'sensitive issensitive issecret secured masked type': true },
  },
  // Azure's listKeys and Key Vault, API Gateway's keys, and an object that says it is a key.
  {
    hides: { value: isScalar },
    beside: { 'keyname stagekeys': true, id: /\/secrets\//, object: /(?:key|secret|token)$/ },
  },
  // Terraform's plans and states say in a second member which parts of the first are sensitive.
  {
    hides: { 'values before after attributes': OBJECT },
    beside: {
      'sensitivevalues beforesensitive aftersensitive sensitiveattributes': /true|get_attr/,
    },
  },

  // One-time codes. Six digits are one even in a complaint, where a shorter code is the error's.
  { hides: { code: /^\d{3}[ -]?\d{3,7}$/ }, beside: PERSON },
  { hides: { 'customcode challengecode tempcode temporarycode': /^\d{4,10}$/ } },
  {
    hides: { code: mayBeIssued },
    beside: PERSON,
    unless: {
      'error errors moreinfo': isPresent,
      'status statuscode': /^[45]\d\d$/,
      'message msg errmsg detail title':
        /error|invalid|fail|not |already|required|missing|duplicate/i,
    },
  },
  {
    hides: { code: mayBeIssued },
    beside: {
      '*challenge* *mfa* *2fa* *twofactor* factorid factortype otp* totp* verif* authenticator*': true,
      'trustdevice remember* methodid flow flowid': true,
      'type method strategy channel factor':
        /otp|mfa|2fa|sms|e-?mail|phone|backup|recovery|^code$/i,
    },
    doubts: { code: mayBeIssued },
  },
  { hides: { [`${SECOND_FACTORS} > code`]: mayBeIssued } },
  {
    hides: { 'verification verify mfa 2fa': /^\d{4,8}$/ },
    beside: PERSON,
    doubts: { 'verification verify mfa 2fa': /^\d{1,8}$/ },
  },
  {
    hides: { codes: true },
    beside: { 'type kind method': /^(?:recovery|backup|scratch|mfa|2fa|t?otp)(?:.?codes?)?$/i },
    doubts: { codes: true },
    until: { 'type kind method': true },
  },
  { hides: { [`${SECOND_FACTORS} recovery backup > codes`]: true } },
  // An OAuth grant, and the answer that carries its code (RFC 6749, 4.1).
  { hides: { code: isScalar }, beside: { 'granttype redirecturi codeverifier': true } },
  { hides: { code: mayBeIssued }, beside: { 'clientid clientsecret sessionstate iss': true } },
  {
    hides: { code: (value) => value.text.length >= 10 && mayBeIssued(value) },
    beside: { 'state scope provider': true },
  },

  // A login in one-letter parameters, a payment's nonce, and the address of a Web Push subscription.
  { hides: { p: /^(?!\d{0,3}$|\d+\.\d+$)[^[{]/ }, beside: { u: /^(?!\d+$)[\w.@+-]+$/ } },
  { hides: { nonce: /^(?!\d+$)[\w-]{16}/ }, beside: { '*amount': true } },
  { hides: { endpoint: isScalar }, beside: { p256dh: true, 'keys > p256dh': true } },

  // Security answers. A quiz does not ask about the person who answers.
  { hides: { [`${QUESTIONS} > ${ANSWER} response value`]: true } },
  { hides: { [`${QUESTIONS} > questions > ${ANSWER}`]: true } },
  {
    hides: { 'securityresponse secretresponse recoveryresponse': isScalar },
    beside: { '*question': true },
    doubts: { 'securityresponse secretresponse recoveryresponse': isShort },
  },
  {
    hides: { [ANSWER]: true, [`profile > ${ANSWER}`]: true },
    beside: {
      [`${QUESTIONS} *password statetoken statehandle recoverytoken resettoken`]: isPresent,
      'question*': ({ text }) =>
        PERSONAL_QUESTION.test(text) ||
        (/\b(?:your?|my|i)\b/i.test(text) && PERSONAL_TOPIC.test(text)),
      'factortype type': /^(?:(?:security|recovery|secret).?question|kba)/i,
      factortype: /^question$/,
    },
    doubts: { [ANSWER]: isShort, [`profile > ${ANSWER}`]: isShort },
  },

  // The private members of a JSON Web Key (RFC 7518, 6; `priv` is that of ML-DSA keys).
  {
    hides: { 'd p q dp dq qi oth k priv': true },
    beside: { 'kty crv': true },
    doubts: {
      'd p q dp dq qi k priv': ({ type, text, cut }) =>
        type === 'string' && /^[\w+/=-]*$/.test(text) && (cut || text.length >= 16),
      oth: true,
    },
  },

  // A Kubernetes Secret. In a list, and from some clients, it has a type but no kind.
  {
    hides: { 'data stringdata': true, [LAST_APPLIED]: true },
    beside: {
      kind: ({ text }) => text.length < 20 && normalizeKey(text) === 'secret',
      type: /^(?:Opaque$|(?:bootstrap\.)?kubernetes\.io\/|helm\.sh\/)/,
    },
    // Not only base64: this doubt is also for Vault's `data`, which may be any text.
    doubts: { data: isTextMap, stringdata: true },
    until: { kind: true },
  },
  {
    hides: { 'items > data stringdata': true, [`items > ${LAST_APPLIED}`]: true },
    beside: { kind: /^SecretList$/ },
    doubts: { 'items > data stringdata': isTextMap },
    until: { kind: true, 'items > kind': true },
  },
  {
    hides: { 'data stringdata': OBJECT },
    beside: { apiversion: /^v1$/, 'metadata > namespace': true },
    unless: { kind: true, 'data > id': true },
  },
  // Vault. What has a lease is a secret, and the versioned store wraps its own in a second `data`.
  {
    hides: { data: true },
    beside: {
      'leaseid leaseduration': isPresent,
      mounttype: /cubbyhole/,
      'metadata > deletiontime destroyed': true,
      'options > cas': true,
    },
  },
  {
    hides: { 'data > data': true },
    beside: { 'leaseid leaseduration': true },
    doubts: { 'data > data': isTextMap },
  },
  // Google's Secret Manager, and what a key service encrypts or has decrypted.
  {
    hides: { 'payload > data': true },
    beside: { name: /\/secrets\//, 'payload > datacrc32c': true },
    doubts: { 'payload > data': isScalar },
    until: { name: true },
  },
  {
    hides: { plaintext: true },
    beside: { 'keyid ciphertext*': true },
    doubts: { plaintext: true },
  },

  // Enrolling an authenticator: the picture and each spelling of the seed say what the secret does.
  {
    hides: {
      'qr* *qr *qrcode*': true,
      'links > qr*': true,
      [PICTURE]: IMAGE,
      'base32* hex ascii seed manualentry* manualinput* setupkey': isScalar,
    },
    beside: {
      '*secret *secretkey *secretcode totpseed base32* otp* totp* manualentry* backupcodes recoverycodes':
        isPresent,
      '*uri *url qr*': /^otpauth/,
    },
    doubts: {
      'qr* *qr *qrcode*': true,
      'base32* hex ascii manualentry* manualinput* setupkey': isShort,
      [PICTURE]: IMAGE,
    },
  },
  { hides: { 'qr* *qr *qrcode*': true }, beside: { ':secret': isPresent } },
];
