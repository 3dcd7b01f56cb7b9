import { describe, expect, test } from 'vitest';
import { R, shower } from '../../body/show.test-helper.ts';
import { fresh, unbounded } from '../fresh.test-helper.ts';
import { redactHeaders } from '../readers/headers.ts';
import { snapshot } from '../readers/snapshot.ts';
import { defaultSecrets as secrets } from '../secrets.ts';
import { drawer, keyForms } from './alphabets.test-helper.ts';

const show = shower();
const draw = drawer(5);
const list = (text) => text.trim().split(/\s+/);
const json = (value) => show('application/json', JSON.stringify(value));

/** One name and value, as logged from each place where a pair can stand. */
const everywhere = (name, value) => ({
  json: json({ [name]: value }),
  xml: show('text/xml', `<r><${name}>${value}</${name}></r>`),
  attribute: show('text/xml', `<r ${name}="${value}"/>`),
  form: decodeURIComponent(
    show('application/x-www-form-urlencoded', `${name}=${encodeURIComponent(value)}`),
  ),
  url: decodeURIComponent(fresh(secrets).url(`/a?${name}=${encodeURIComponent(value)}&b=1`)),
  header: JSON.stringify(redactHeaders({ [name]: String(value) }, unbounded(secrets))),
  text: fresh(secrets).text(`sent ${name}="${value}" twice`),
  element: fresh(secrets).text(`sent <${name}>${value}</${name}> twice`),
  field: JSON.stringify(snapshot({ [name]: value }, unbounded(secrets))),
});
const placesShowing = (name, value) =>
  Object.entries(everywhere(name, value))
    .filter(([, shown]) => shown.includes(value))
    .map(([place]) => place);
const ALL_PLACES = Object.keys(everywhere('a', 'b'));

describe('keys that are called key', () => {
  test.each(
    list(`key Key keys key2 KEY_1 stripeKey stripekey CONSUMERKEY x-acme-key secondaryKey routing_key
      keys_hex recovery_keys_b64 MAPS_KEY_PROD keyValue keyString websiteKey login_ticket seed code
      auth_data pfxBlob base32`),
  )('%s hides every form of key, everywhere', (name) => {
    for (const [form, make] of keyForms(draw))
      expect(placesShowing(name, make()), form).toEqual([]);
  });

  test.each(
    list(`idempotencyKey Idempotency-Key idempotencykey partition_key cacheKey objectKey s3Key
      publicKey public_keys ssh_public_key Sec-WebSocket-Key key_id keyName keyFingerprint`),
  )('%s shows one', (name) => {
    expect(placesShowing(name, draw(32))).toEqual(ALL_PLACES);
  });

  test('key still names the value beside it', () => {
    const pair = { key: 'DATABASE_PASSWORD', value: 'otter' };
    expect(JSON.parse(json(pair))).toEqual({ ...pair, value: R });
    expect(snapshot(pair, unbounded(secrets))).toEqual({ ...pair, value: R });
  });

  test('in keys, the keys are hidden, and a public key set stays', () => {
    const [key, kid] = [draw(32), draw(32)];
    const value = {
      keys: { primary: key },
      more: { keys: [key, { value: key }, { kid, n: kid }] },
    };
    const expected = { keys: { primary: R }, more: { keys: [R, { value: R }, { kid, n: kid }] } };
    expect(JSON.parse(json(value))).toEqual(expected);
    expect(snapshot(value, unbounded(secrets))).toEqual(expected);
  });

  test('a key that is cut short shows no part', () => {
    const key = draw(24, 'lower');
    for (let end = 4; end <= key.length; end++) {
      for (const [type, start] of [
        ['application/json', '{"key":"'],
        ['text/plain', 'use --key '],
        ['text/html', '<p><key>'],
      ])
        expect(show(type, start + key.slice(0, end), { cut: true })).not.toContain(key.slice(0, 4));
    }
  });
});

describe('a name that only contains a secret word', () => {
  test.each([
    ['password_last_set', '2030-01-02T03:04:05Z'],
    ['lastPasswordChange', '2030-01-02'],
    ['AccessTokenValidity', 3600],
    ['PasswordReusePrevention', 24],
    ['secret_threshold', 3],
    ['secretMount', 'team-billing'],
    ['token_exchange', 'NOT_ALLOWED'],
    ['authorizationContext', 'CardPresent'],
    ['SecretId', 'arn:aws:ssm:us-east-1:111122223333:parameter/shop'],
    ['credentials', 'https://api.example.com/Trunks/TK0123/Credentials'],
    ['tokens', '/2010-04-01/Accounts/AC0123/Tokens.json'],
    ['tokens_per_second', 41.5],
    ['cache_read_input_tokens', 20480],
    ['thoughtSignature', draw(40)],
    ['ssh_key', `ssh-rsa ${draw(60)}`],
    ['sid', `CA${draw(32, 'hex')}`],
    ['Sid', 'DenyInsecureTransport'],
    ['Sid', 'Stmt1700000000'],
    ['Sid', 'AWSConfigBucketDelivery20150319'],
    ['Sid', 'S3ReadOnly'],
    ['eos_token', 'END'],
    ['cost_per_token', 0.002],
    ['api_key', `pk_live_${draw(24)}`],
    ['api_key', 'sk-ab1...cd34'],
  ])('%s shows %s', (name, value) => {
    expect(placesShowing(name, value)).toEqual(ALL_PLACES);
  });

  test.each(
    list(`password password_reset passwordText password_for_region DB_PASSWORD_STAGING password_user password_check
      passwords password_history secret_word secretAnswer JWT_SECRET_EU ADMIN_TOKEN_PROD api_keys api_key
      ldappass rootpw storePass credentials_blob token token_value SAMLAssertion activation_code`),
  )('%s hides any word or number', (name) => {
    for (const value of [
      'monkey',
      'CorrectHorse',
      'LET_ME_IN',
      'blue-otter',
      'wait...what',
      '1990-04-05',
      '483920',
      1234567890,
    ])
      expect(placesShowing(name, value), String(value)).toEqual([]);
  });

  test.each(list('sid signature token_exchange token_mode secret_shares SecretId input_tokens'))(
    '%s hides a generated value',
    (name) => {
      for (const [form, make] of keyForms(draw))
        expect(placesShowing(name, make()), form).toEqual([]);
    },
  );

  test('a link that ends in a generated part is hidden', () => {
    expect(placesShowing('password_reset_link', `https://a.example/r/${draw(12)}`)).toEqual([]);
  });

  test('whole objects and paging tokens stay hidden', () => {
    const value = { credentials: { a: 1 }, token: { id: 2 }, secret_data: [3], nextPageToken: 'b' };
    expect(Object.values(JSON.parse(json(value)))).toEqual([R, R, R, R]);
  });

  test("a model's tokens stay", () => {
    const logprobs = { content: [{ token: 'Hi', top_logprobs: [{ token: '42', password: R }] }] };
    const value = { logprobs, token: ' there', limit: { type: 'output_tokens', value: 9 } };
    expect(JSON.parse(json(value))).toEqual(value);
  });
});

describe('what payment gateways send', () => {
  test.each(
    list(`cvNumber CVNum cvnum XPcvv2 cardcvc2 CVVData Cvv2Val CVDCode cvd_value cv2 ssl_cvv2cvc2 CardSecVal
      cardValidationNum verification_value VerificationStr2 cvc_entered securityCodeCheck cardpin pinnumber`),
  )('%s hides a code', (name) => {
    for (const code of ['826', 8264]) expect(placesShowing(name, code)).toEqual([]);
  });

  test.each(list('track1 Track2 UMmagstripe swipe_data encryptedTrack tavv cardNonce opaqueData'))(
    '%s hides what a reader or a wallet made',
    (name) => expect(placesShowing(name, draw(40, 'hex'))).toEqual([]),
  );

  test.each(
    list('SECUREKEY transactionKey merchant_key ADMIN_SEARCH_KEY rootkey secretword smsotp'),
  )('%s hides a short key', (name) => expect(placesShowing(name, 'x7Kq2mP9')).toEqual([]));

  test.each([
    ['cardSecurityCodeMatch', 'NotAvailable'],
    ['cardCodeResultCode', 'Unmatched'],
    ['card_verification_response', 'no_match'],
    ['cvvResult', '200'],
    ['cvc_check', 'unavailable'],
    ['AVSCV2', 'MATCHED'],
    ['cvv_updated_at', 1700000000],
    ['track1', 'Overture'],
    ['track1_duration', 215],
    ['recv_data', 4096],
    ['admin_menu_key', 'user-settings'],
    ['admin_public_key', draw(32)],
    ['hairpin', 'tortoise'],
    ['photoKey', 'SunnyBeachCopyjpg'],
  ])('%s shows %s', (name, value) => {
    expect(placesShowing(name, value)).toEqual(ALL_PLACES);
  });

  test("a check's object shows its outcome, and no code", () => {
    const shown = json({ securityCodeCheck: { outcome: 'M', sent: '826' }, card: { cid: '8264' } });
    expect(JSON.parse(shown)).toEqual({
      securityCodeCheck: { outcome: 'M', sent: R },
      card: { cid: R },
    });
  });

  test.each([
    '%B4111111111111111^ROE/PAT^3104101000826?',
    '%B4111111111111111^ROE/PAT^3104101000826?;4111111111111111=3104101000826?',
    'B4111111111111111^ROE/PAT      ^3104101000826',
    ';4111111111111111=3104101000826?',
    '4111111111111111D3104101000826F',
  ])('the track %s is hidden under any name', (track) => {
    const raw = show('application/x-www-form-urlencoded', `note=${track}`);
    expect(Object.values(everywhere('note', track)).join() + raw).not.toMatch(/1111|826/);
    expect(fresh().text(`read ${track.slice(0, 12)}`, true)).not.toContain('1111');
  });

  test('a long number in front of a caret is no track', () => {
    expect(fresh().text('PID|1||1234567890123^^^SHOP')).toBe('PID|1||1234567890123^^^SHOP');
  });
});

describe('a number that passes the Luhn check', () => {
  const NUMBER = '5555555555554444';

  test.each(list('id ID user_id orderId sku tracking_number'))('stays under %s', (name) => {
    expect(placesShowing(name, NUMBER)).toEqual(ALL_PLACES.filter((place) => place !== 'header'));
  });

  test.each(list('note label valid paid card_id cardId'))('is hidden under %s', (name) => {
    expect(placesShowing(name, NUMBER)).toEqual([]);
  });

  test("is hidden as a card's id, and in groups under any id", () => {
    expect(json({ card: { id: NUMBER }, id: '5555 5555 5555 4444' })).not.toContain('4444');
  });

  test('stays if it is a barcode of 13 digits', () => {
    expect(fresh(secrets).text('4006381333023 4222222222222')).toBe(`4006381333023 ${R}`);
  });

  test.each(['\u00a0', '\u2009', '\u202f', '\u2011'])('is hidden in groups parted by %j', (gap) => {
    for (const card of ['5555 5555 5555 4444', '3782 822463 10005']) {
      const note = `pay ${card.replaceAll(' ', gap)} now`;
      expect([fresh(secrets).text(note), json([note])]).toEqual([
        `pay ${R} now`,
        `["pay ${R} now"]`,
      ]);
    }
  });
});
