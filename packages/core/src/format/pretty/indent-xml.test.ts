import { expect, test } from 'vitest';
import { indentXml } from './indent-xml.ts';

test("HTML's void elements open nothing, and elements of the same name in XML do", () => {
  expect(indentXml('<html><meta charset="utf-8"><title>a</title></html>')).toBe(
    '<html>\n  <meta charset="utf-8">\n  <title>a</title>\n</html>',
  );
  expect(indentXml('<rss><link>a</link></rss>')).toBe('<rss>\n  <link>a</link>\n</rss>');
});
