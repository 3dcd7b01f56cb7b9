import { describe, expect, test } from 'vitest';
import { fresh } from '../fresh.test-helper.ts';
import { defaultSecrets } from '../secrets.ts';

const list = (text) => text.trim().split(/\s+/);

test.each(
  list(`password PASSWORD pAsSwOrD pass_word passwd pwd pass newPassword NEWPASSWORD old-password password2
    password_confirmation passwordConfirm passwordhash user.password user[password] ｐａｓｓｗｏｒｄ password_for_admin
    SecretString accessTokenString passwordField secret_id pin_code cvcCode authHeader x-shopify-hmac-sha256
    secret client_secret clientsecret SECRET_KEY secretkey secret_key_base AWS_SECRET_ACCESS_KEY secrets
    token accessToken refresh_token id_token X-CSRF-Token _csrf csrfmiddlewaretoken token_v2 access_tokens
    X-Api-Key apikey APIKey api_keys x-goog-api-key Ocp-Apim-Subscription-Key privateKey private_key_pem
    credentials X-Amz-Credential X-Amz-Signature sig X-Hub-Signature-256 authorization Proxy-Authorization auth
    session_id JSESSIONID PHPSESSID connect.sid session cookie Set-Cookie
    card_number cardNumber credit_card_number ccnum cvv cvv2 CVC security_code pin pinNumber otp
    ssn SSN applicant_ssn ssnNumber social_security_number`),
)('%s is secret', (key) => {
  expect(defaultSecrets.isSecretKey(key)).toBe(true);
});

test.each(
  list(`max_tokens maxTokens token_type tokenType total_tokens token_count token_expires_at tokenizer
    author authority authorized className classname secretary passport passenger bypass compass passed
    password_policy password_changed_at passwordless hasPassword min_password_length secret_name
    shipping spinner company design assign signal japan id user_id key keyboard public_key sort_key
    idempotency_key session_count card_type discard code status_code number phone_number created_at
    AccountSid authorization_amount time_to_first_token x-ratelimit-reset-tokens token_endpoint signature_method access-control-allow-credentials auth_type JsonWebTokenError`),
)('%s is ordinary', (key) => {
  expect(defaultSecrets.isSecretKey(key)).toBe(false);
});

describe('options', () => {
  const secrets = defaultSecrets.extend({
    keys: ['date_of_birth', 'dob', /^x-acme-/g],
    keep: ['page_token'],
  });

  test.each([
    'dateOfBirth',
    'DATEOFBIRTH',
    'patient.dob',
    'dob2',
    'x-acme-a',
    'x-acme-b',
    'password',
  ])('keys adds %s', (key) => {
    expect(secrets.isSecretKey(key)).toBe(true);
  });

  test('a listed key does not match inside another word', () => {
    expect(secrets.isSecretKey('adob')).toBe(false);
  });

  test('a dotted key, as pino takes it, hides its last part', () => {
    expect(defaultSecrets.extend({ keys: ['req.body.email'] }).isSecretKey('email')).toBe(true);
  });

  test.each([{ keep: ['code', 'key'] }, { defaults: false }])(
    '%j leaves code and key alone',
    (options) => {
      const url = '/?code=SUMMER2024SALE&key=PROJECT-12345';
      expect(fresh().url(url)).toBe('/?code=[REDACTED]&key=[REDACTED]');
      expect(fresh(defaultSecrets.extend(options)).url(url)).toBe(url);
    },
  );

  test('keep exempts that key alone', () => {
    expect(secrets.isSecretKey('pageToken')).toBe(false);
    expect(secrets.isSecretKey('admin_page_token')).toBe(true);
  });

  test('defaults: false leaves only what was listed', () => {
    const own = defaultSecrets.extend({ defaults: false, keys: ['dob'] });
    expect(fresh(own).text('password=a dob=b Bearer abc123')).toBe(
      'password=a dob=[REDACTED] Bearer abc123',
    );
  });

  test.each([
    [{ key: [] }, /Did you mean "keys"/],
    [{ keys: 'dob' }, /redact.keys must be an array/],
    [{ keys: ['$..dob'] }, /paths go to registerFilter/],
    [{ keys: ['--'] }, /redact.keys\[0\]/],
    [{ patterns: ['\\d+'] }, /must be a RegExp/],
    [{ values: 'hunter2' }, /^(?!.*hunter2).*array of strings/],
  ])('refuses %j', (options, message) => {
    expect(() => defaultSecrets.extend(options)).toThrow(message);
  });
});
