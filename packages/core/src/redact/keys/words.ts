const words = (list: string): string[] => list.trim().split(/\s+/);
const wordSet = (list: string): ReadonlySet<string> => new Set(words(list));

/** Secret wherever they stand in a key, and however it is split into words. */
export const SECRET_TERMS: readonly string[] = words(`
  password passwd passphrase passcode passwort kennwort wachtwoord motdepasse contraseña contrasena
  seedphrase recoveryphrase mnemonic securityanswer recoveryanswer challengeanswer
  secret token credential authorization authorisation signature secretid
  securestring securevalue securejsondata sessionid sessid
  clientassertion samlassertion samlresponse samlart codeverifier oauthverifier signedrequest
  tokenhint
  apikey accesskey privatekey privkey signingkey encryptionkey masterkey licensekey authkey appkey
  clientkey accountkey sessionkey subscriptionkey servicekey sharedkey functionskey sshkey hmackey
  decryptionkey recoverykey unsealkey streamkey keymaterial keytab privatepem privateexponent
  kubeconfig dockerconfigjson dockercfg communitystring
  securekey securitykey transactionkey merchantkey terminalkey adminkey rootkey writekey
  authcode accesscode recoverycode backupcode verificationcode verifycode securitycode mfacode
  otpcode resetcode pincode onetimecode twofactorcode 2facode smscode emailcode devicecode oobcode
  confirmationcode confirmcode validationcode activationcode unlockcode logincode signincode
  magiccode bypasscode scratchcode bindingcode pairingcode invitecode invitationcode eppcode
  registrationcode enrollmentcode claimcode licensecode otpseed mfaseed stringseed
  cardnumber cardnum cardno ccnumber ccnum cardcode cardverification pinblock cryptogram
  trackdata track1data track2data paymentmethodnonce paymentnonce cardnonce opaquedata
  socialsecuritynumber socialsecurityno socialsecurity
`);

/** Of those, the terms whose values a person never chooses, so that a name or a count is not one. */
export const ISSUED_TERMS: ReadonlySet<string> = wordSet(`
  token authorization authorisation signature secretid
`);

/** Of those, the terms that are public or a reference as often as not. */
export const DOUBTFUL_TERMS: ReadonlySet<string> = wordSet('signature secretid sshkey apikey');

/** Too short to look for inside other words, so secret only as a key's last word. */
export const SECRET_WORDS: readonly string[] = words(`
  pass pwd pw psw pswd pword senha psk skey pin mpin puk otp totp hotp jwt auth authentication bearer
  creds sig hmac csrf xsrf cvv cvc cvn csc ccv ccn cavv pan ssn
`);

/** These also count at the end of a longer word, as in `bindpass`, `rootpw` and `userpinnumber`. */
export const RUN_TOGETHER =
  /(?:(?<!by|com|over|under|sur|tres|boarding|low|high|band)pass|pwd?|(?<!bo)otp|jwt|creds|(?:^|user|card|account|merchant|new|old)(?:pin|ssn)|(?:api|user|basic|proxy)auth)(?:value|hash|(?<!pass)num(?:ber)?)?$/;

/** What gateways call a card's code, stripe or chip data, in a key whose words are parted by spaces. */
export const CARD_DATA =
  /(?:(?<!re?)cv(?:[vcnd]| 2| ?num)|ccv|\bcsc|[ct]avv|card ?(?:sec|security|validation|code|verification)|securitycode|verification ?(?:value|str)|mag(?:netic)? ?stripe|(?:swipe|emv|icc) ?data|encrypted ?track|track ?[123](?=$| data| equiv| enc))(?:val|value|num|number|ber|no|code|data)?\b/;

/** Beside such a name, these say how a check of it went: `cvvResult`. */
export const CHECK = /result|rslt|resp|match|check(?!out)|indicator|presence|present$/;

/** As a key's last word, these hold a secret if the value is generated: `login_ticket`. */
export const GENERATED_WORDS: readonly string[] = words(`
  ticket assertion verifier seed pepper plaintext macaroon keystore pfx pkcs p12 dek kek xprv wif
  salt private priv license refresh sas otpauth base32 aav
`);

/** These carry what the word before them names, if the value is generated: `auth_data`. */
export const CARRIERS: ReadonlySet<string> = wordSet('data blob info json bytes');

/** Leave a key's meaning as it is: `pwd_confirmation` is still a password. */
export const NEUTRAL_ENDINGS: ReadonlySet<string> = wordSet(`
  confirm confirmation repeat again new old hash value number no raw plain encoded base b v string str
  header code sha
`);

/** After a secret's name, these say which secret it is or how it is written: `TOKEN_PROD`. */
export const WHICH_ENDINGS: ReadonlySet<string> = wordSet(`
  prod production dev development test staging stage live sandbox local admin user default primary
  secondary current previous next key text data hex field input word phrase answer pin md
`);

/** A key that starts with one of these says something about a secret: `max_tokens`. */
export const DESCRIBING_STARTS: ReadonlySet<string> = wordSet(`
  has is max min num total count needs requires show time
`);

/** A key with one of these after the secret's name says something about it: `token_type`. */
export const DESCRIBING_ENDINGS: ReadonlySet<string> = wordSet(`
  type types kind id ids name names label hint prefix format version method methods algorithm alg
  count length size limit limits usage used remaining budget details total last index price symbol amount cost
  at on in date time timestamp ttl age lifetime days seconds ms expiry expires expiration expired
  url uri endpoint path file arn ref provider issuer audience scope scopes supported
  policy rules strength status state required enabled valid verified changed updated
  error errors exception message attempts
  arns urls uris paths refs reference uuid sid accessor fingerprint thumbprint address by
  js mjs cjs jsx ts mts cts tsx
`);

/** The same for settings, which stay unless the value is generated: `RefreshTokenValidity`. */
export const SETTING_ENDINGS: ReadonlySet<string> = wordSet(`
  validity duration period interval timeout lifespan leeway skew window frequency schedule
  unit units secs millis minutes hours months since until
  created deleted modified accessed rotated rotation
  threshold shares uses retries minimum maximum bits chars characters decimals position
  rate ratio latency quota score balance supply currency brand
  complexity prevention requirement requirements uppercase lowercase symbols regex
  mode scheme spec strategy protocol flow encoding curve behavior behaviour delivery
  decision outcome reason action operation event category class level tier
  namespace region location placement source engine mount alias selector stages suffix
  policies permission permissions capabilities cidrs scanning protection description title
  logprob logprobs probs offset offsets
`);

/** Before `tokens`, these say that they are a language model's: `input_tokens`. */
export const COUNTED_TOKENS: ReadonlySet<string> = wordSet(`
  input output prompt completion reasoning thinking cached context audio image text prediction
  generated billed stop special
`);

/** The same before `token`: `eos_token`, `cost_per_token`. */
export const MODEL_TOKEN: ReadonlySet<string> = wordSet('per bos eos pad unk sep cls mask');

/** Before `signature`, these say that it proves nothing to whoever reads it. */
export const OPEN_SIGNATURES: ReadonlySet<string> = wordSet(`
  thought email mail html function method type commit gpg pgp
`);

/** Anywhere before `key`, these say that it opens much, however short it is: `ADMIN_SEARCH_KEY`. */
export const PRIVILEGED = /\b(?:admin|root|master|super(?:user)?|secure|private|management)\b/;

/** Before `key`, these say that it identifies something, and opens nothing. */
export const NAMING_KEYS: ReadonlySet<string> = wordSet(`
  public pub publishable site socket websocket kms
  idempotency idempotence idempotent dedup dedupe deduplication correlation aggregation incident
  cache surrogate partition shard sort row range hash foreign unique natural business lookup evaluated
  object s3 bucket blob file image thread issue tag flag translation
`);

/** A key that ends in one of these holds a number that only happens to look like a card's. */
export const REFERENCE_WORDS: readonly string[] = words(`
  id ids id_str gid ts pspreference sku barcode ean gtin upc isbn imei iccid timestamp
  ordernumber invoicenumber trackingnumber serialnumber
`);

/** Keys that mean something only as a whole, by their kind. */
export const WHOLE_KEYS = {
  secret: words('connectsid rawheaders'),
  token: words('token'),
  sid: words('sid'),
  key: words('key'),
  id: words('id'),
  generated: words('code'),
  model: words('logprobs toplogprobs promptlogprobs logprobsresult'),
  /** Hold a card: a number as text, or an object with one. */
  card: words('card cards creditcard creditcards debitcard paymentcard bankcard'),
  /** Secret inside a card, and ordinary anywhere else. */
  'card-part': words('number num no cid'),
};

/** The keys of `{ "name": "password", "value": "…" }`. They count without the defaults too. */
export const LABEL_KEYS = {
  name: words(
    'name key field fieldname header param parameter parameterkey parametername attribute path property loc',
  ),
  /** May name the payload, but often stand beside another key that does. */
  hint: words('type id label'),
  payload: words('value values val newvalue oldvalue stringvalue parametervalue rejectedvalue'),
  echo: words('input'),
};

/** The other words that `defaultKind` looks for. A key with no word of these tables is ordinary. */
export const OTHER_WORDS: readonly string[] = words(`
  cookie session key cvd cv2 tavv cardsec cardvalidation verificationvalue verificationstr magstripe
  magneticstripe swipedata emvdata iccdata encryptedtrack track1 track2 track3
`);

/** In text, these may end a key of several words, as `NEUTRAL_ENDINGS` may: `API key: …`. */
export const PHRASE_ENDINGS: ReadonlySet<string> = wordSet('key code id phrase answer');

/** A payload in a `<meta>` tag, and not in a chat message. */
export const META_PAYLOAD = 'content';
