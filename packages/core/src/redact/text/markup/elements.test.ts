import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { fresh } from '../../fresh.test-helper.ts';
import { testMarked } from '../marked.test-helper.ts';

describe('HTML', () =>
  testMarked([
    '<input name="otp" pattern="[0-9]{6}" value="«S»"><p>rest</p>',
    '<input name="password" data-action="input->form#check" value="«S»"><p>rest</p>',
    '<input value="«a>b<c\\»" title="a > b" type="password"><p title="x">rest</p>',
    '<INPUT TYPE=password NAME=p VALUE=«S»><P>rest</P>',
    '<INPUT NAME="password"><P>rest</P>',
    '<P>Password: <INPUT NAME=q VALUE=tea></P>\nPassword:<br><Input name=q>',
    '<input id="api_key" readonly value="«S»"/><input id="q" value="tea">',
    '<TEXTAREA rows=3 id=private_key>«one\ntwo»</TEXTAREA><p>rest</p>',
    "<META content='«S»' NAME=csrf-token><meta name=author content=Ann>",
    '<button name="reset_password">Reset</button><select name=token><option>a</select>',
    '<tr><TD>Password</TD><TD>«S»</TD></tr><tr><td>Password</td><td><input name="q"></td></tr>',
    '<add key="ApiToken" value="«S»"><p>rest</p>',
    '<form method="post"><input type="hidden" name="code" value="«abcdefgh»"/><input type="hidden" name="state" value="af0ifjsldkj"/></form>',
    '<input name="code" value="«SplxlOBeZQQYbYS6WxSbIA»"><input name="code" value="SAVE20">',
  ]));

test('a field is hidden in any order, quoting and letter case, and the page stays', () => {
  const quote = fc.constantFrom('"', "'", '');
  const others = ['pattern="\\d{6}"', 'x-on="a => b"', "title='<b>'", 'required', 'size=6'];
  const attributes = fc.shuffledSubarray(['label', 'value', ...others], { minLength: 7 });
  const label = fc.constantFrom(['name', 'otp'], ['type', 'password'], ['id', 'api-key']);
  const spacing = fc.constantFrom(['=', ' '], [' = ', '\n  ']);
  fc.assert(
    fc.property(
      attributes,
      label,
      quote,
      quote,
      spacing,
      fc.boolean(),
      (order, [key, name], a, b, [equals, gap], isUpper) => {
        const cased = (word) => (isUpper ? word.toUpperCase() : word);
        const page = (value) => {
          const written = {
            label: cased(key) + equals + a + name + a,
            value: cased('value') + equals + b + value + b,
          };
          return `<p>a</p><${cased('input')} ${order.map((each) => written[each] ?? each).join(gap)}><p>rest</p>`;
        };
        expect(fresh().text(page('Zq9'))).toBe(page('[REDACTED]'));
      },
    ),
    { seed: 1, numRuns: 500 },
  );
});

test('a cut inside a field hides the start of its value', () => {
  expect(fresh().text('<input name="otp" pattern="{6}" value="12', true)).not.toContain('12');
});
