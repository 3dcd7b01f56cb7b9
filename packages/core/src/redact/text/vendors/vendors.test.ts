import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { R, shower } from '../../../body/show.test-helper.ts';
import { fresh } from '../../fresh.test-helper.ts';
import { drawer } from '../../keys/alphabets.test-helper.ts';
import { defaultSecrets } from '../../secrets.ts';
import { vendorFormats } from './formats.ts';

const show = shower();
const draw = drawer(12);

/** Texts that fit a pattern. Where it allows a long run, the run is random, as a key's is. */
function samplesOf({ source }) {
  const filled = source.replace(/(\[[^\]]*\]|\(\?:.*\))\{(\d\d+)(?:,\d*)?\}/g, (_, run, length) => {
    const alphabet = /\\w|A-Za-z/.test(run) ? 'base62' : /A-Z/.test(run) ? 'BASE36' : 'hex';
    return draw(Number(length), alphabet);
  });
  return fc.sample(fc.stringMatching(new RegExp(`^${filled}$`)), { seed: 3, numRuns: 2 });
}

test.each(vendorFormats())('$name', ({ prefixes, body, lead, source }) => {
  expect(source).toMatch(
    /^(?:https:\/\/|(?:gitleaks|betterleaks|kingfisher|noseyparker|trufflehog) )/,
  );
  for (const prefix of prefixes) {
    const start = (lead ? samplesOf(lead)[0] : '') + prefix;
    for (const key of samplesOf(body).map((rest) => start + rest)) {
      expect(fresh().text(key)).toBe(R);
      expect(fresh().text(`Is (${key}) wrong?`)).toBe(`Is (${R}) wrong?`);
      expect(fresh().text(`"a\\n${key}"`)).toBe(`"a\\n${R}"`);
      expect(fresh().url(`/a?q=${encodeURIComponent(key)}&b`)).toBe(`/a?q=${R}&b`);
      expect(show('application/json', `["é ${key}"]`)).toBe(`["é ${R}"]`);
      for (let end = start.length + 1; end <= key.length; end += 3)
        expect(fresh().text(`use ${key.slice(0, end)}`, true)).toBe(`use ${R}`);
    }
  }
});

describe('written out as the vendors do', () => {
  const digits = (length) => draw(length, 'digits');
  const hex = (length) => draw(length, 'hex');
  const url64 = (length) => draw(length, 'base64url');

  test.each(
    Object.entries({
      Anthropic: () => `${'sk'}-ant-api03-${url64(93)}AA`,
      OpenRouter: () => `${'sk'}-or-v1-${hex(64)}`,
      'OpenAI service account': () => `${'sk'}-svcacct-${url64(156)}`,
      'GitHub, fine-grained': () => `${'github'}_pat_${draw(22)}_${draw(59)}`,
      GitLab: () => `${'glpat'}-${url64(20)}`,
      'Slack user': () => `${'xoxp'}-${digits(12)}-${digits(12)}-${digits(13)}-${hex(32)}`,
      'Slack app': () => `${'xapp'}-1-A${draw(10, 'BASE36')}-${digits(13)}-${hex(64)}`,
      SendGrid: () => `SG.${url64(22)}.${url64(43)}`,
      Mailchimp: () => `${hex(32)}-us21`,
      Mollie: () => `live_${draw(30)}`,
      Google: () => `${'AIza'}Sy${url64(33)}`,
      Svix: () => `${'whsec'}_${draw(43, 'base64')}=`,
      Discord: () => `${btoa(`1${digits(18)}`).replace(/=/g, '')}.G${url64(5)}.${url64(38)}`,
      bcrypt: () => `$2b$12$${draw(22)}.${draw(15)}/${draw(14)}`,
      Argon2: () => `$argon2id$v=19$m=65536,t=3,p=4$${draw(22, 'base64')}$${draw(43, 'base64')}`,
      scrypt: () => `$scrypt$ln=16,r=8,p=1$${draw(22, 'base64')}$${draw(43, 'base64')}`,
      sha512crypt: () => `$6$rounds=5000$${draw(16)}$${draw(86)}`,
      Django: () => `pbkdf2_sha256$870000$${draw(22)}$${draw(43, 'base64')}=`,
    }),
  )('%s is hidden', (_, make) => {
    for (let run = 0; run < 200; run++)
      expect(fresh().text(`got ${make()}, twice`)).toBe(`got ${R}, twice`);
  });

  test.each([
    `pk_live_${draw(34)}`,
    `cs_test_${draw(34)}`,
    `re_${draw(24)}`,
    `sb_publishable_${draw(31)}`,
    `pubkey-${hex(32)}`,
    `cache-key-${hex(32)}`,
    `SK${hex(32)}`,
    `sq0idp-${url64(22)}`,
    `${'sk'}_live_${'*'.repeat(20)}${draw(4)}`,
    `${'sk'}_live_${'x'.repeat(24)}`,
    `${'sk'}-proj-...${draw(4)}`,
    `[msk-${hex(32)}]`,
    `week_${hex(32)}`,
    'cnon:card-nonce-ok cfut_dir FAQ.Answers',
    'sk-hynix-quarterly-earnings-report',
    'task-management-for-remote-teams',
    'npm_config_registry npm_package_devDependencies_typescript',
    'test_user_can_reset_a_forgotten_password',
    'items.getElementsByTagNameNS ASIAPACIFIC en-us1 for $1$2',
  ])('%s stays', (text) => {
    expect(fresh().text(text)).toBe(text);
  });
});

test('defaults: false leaves vendors alone', () => {
  const key = `${'ghp'}_${draw(36)}`;
  expect(fresh(defaultSecrets.extend({ defaults: false })).text(key)).toBe(key);
});

test("GitHub's installation token is hidden beyond its dots", () => {
  const key = `${'ghs'}_41827_eyJ${draw(17)}.eyJ${draw(30)}.${draw(43)}`;
  expect(fresh().text(`got ${key}. Next`)).toBe(`got ${R}. Next`);
});

test.each(['\x1b[93m', '\x1b[1;38;5;208m', '\x1b[m', '\\u001b[0m', '\\x1b[32m', '\\033[1m\\033[K'])(
  'a key is hidden straight behind the colour code %j',
  (colour) => {
    const [line, shown] = [`${'sk'}-${draw(32)}`, R].map((key) => `using ${colour}${key} now`);
    expect(fresh().text(line)).toBe(shown);
    expect(JSON.parse(show('application/json', JSON.stringify([line])))).toEqual([shown]);
  },
);
