// Ordinary bodies of each type. They hold the same customers, so that the types can be compared,
// and no two seeds give the same values, so that no cache is what gets measured.

const FIRST_NAMES = 'Ada Grace Alan Edsger Barbara Donald Radia Linus Margaret Ken'.split(' ');
const LAST_NAMES = 'Lovelace Hopper Turing Dijkstra Liskov Knuth Perlman Hamilton'.split(' ');
const CITIES = ['London', 'Leeds', 'Bristol', 'Milton Keynes', 'Glasgow', 'Cardiff', 'York'];
const STREETS = ['Analytical Row', 'Engine Lane', 'Mill Road', 'Station Approach', 'High Street'];
const NOTES = [
  'Prefers delivery in the morning, and asked us to leave parcels with the porter.',
  'Moved house last spring.',
  'Call before noon, as the shop is closed in the afternoon.',
  'Wants a paper invoice with each order, and no marketing.',
];
export const BOUNDARY = '----WebKitFormBoundary7MA4YWxkTrZu0gW';

/** Whole numbers below a bound, the same for the same seed. */
function randomFrom(seed) {
  let state = Math.imul(seed + 1, 0x9e3779b1) || 1;
  return (bound) => {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    return (state >>> 0) % bound;
  };
}

function customer(random) {
  const pick = (list) => list[random(list.length)];
  const hex = (length) => Array.from({ length }, () => random(16).toString(16)).join('');
  const [id, first, last] = [100_000 + random(900_000), pick(FIRST_NAMES), pick(LAST_NAMES)];
  return {
    id,
    uuid: [8, 4, 4, 4, 12].map(hex).join('-'),
    name: `${first} ${last}`,
    email: `${first}.${last}${random(1000)}@example.com`.toLowerCase(),
    password: `correct-horse-${hex(6)}`,
    active: random(3) > 0,
    balance: random(100_000) / 100,
    created_at: new Date(1_700_000_000_000 + random(2 ** 31) * 10).toISOString(),
    avatar: `https://cdn.example.com/avatars/${id}.png`,
    street: `${1 + random(200)} ${pick(STREETS)}`,
    city: pick(CITIES),
    postcode: `N${1 + random(20)} ${random(10)}GU`,
    country: 'GB',
    note: pick(NOTES),
  };
}

/** A type whose `make` gives a text of at most `bytes`: a head, as many customers as fit, a tail. */
function listOf(type, write, { head = '', between = '', tail = '' } = {}) {
  function make(seed, bytes = 16_384) {
    const random = randomFrom(seed);
    let text = head + write(customer(random), 0, seed);
    for (let index = 1; ; index++) {
      const more = between + write(customer(random), index, seed);
      if (text.length + more.length + tail.length > bytes) return text + tail;
      text += more;
    }
  }
  return { type, make };
}

const fieldsOf = (person, write) => Object.entries(person).map(([key, value]) => write(key, value));
const nested = ({ street, city, postcode, country, note, ...rest }) => ({
  ...rest,
  address: { street, city, postcode, country },
  tags: ['newsletter', 'returning'],
  note,
});
const COLUMNS = Object.keys(customer(randomFrom(0)));

const csvOf = (writeCell, delimiter, lineEnd) =>
  listOf(
    'text/csv',
    (person) => Object.values(person).map(String).map(writeCell).join(delimiter) + lineEnd,
    { head: COLUMNS.map(writeCell).join(delimiter) + lineEnd },
  );

const formOf = (nameOf) =>
  listOf(
    'application/x-www-form-urlencoded',
    (person, index) =>
      `${new URLSearchParams(fieldsOf(person, (key, value) => [nameOf(key, index, person), value]))}`,
    { between: '&' },
  );

const part = (name, value, more = '') =>
  `--${BOUNDARY}\r\nContent-Disposition: form-data; name="${name}"${more}\r\n\r\n${value}\r\n`;
const MULTIPART = `multipart/form-data; boundary=${BOUNDARY}`;
const LAST_BOUNDARY = `--${BOUNDARY}--\r\n`;

const soapCustomer = ({ id, active, balance, street, city, postcode, country, ...rest }) => `
      <c:Customer id="${id}" active="${active}">
        ${fieldsOf(rest, (key, value) => `<c:${key}>${value}</c:${key}>`).join('\n        ')}
        <c:balance currency="GBP">${balance}</c:balance>
        <c:address country="${country}">
          <c:street>${street}</c:street>
          <c:city>${city}</c:city>
          <c:postcode>${postcode}</c:postcode>
        </c:address>
      </c:Customer>`;

/** Each has a `type`, and `make(seed, bytes)`. Every secret's value has `correct-horse` in it. */
export const ORDINARY = {
  JSON: listOf('application/json', (person) => JSON.stringify(nested(person)), {
    head: '{"page":1,"customers":[',
    between: ',',
    tail: ']}',
  }),
  CSV: csvOf((cell) => (cell.includes(',') ? `"${cell}"` : cell), ',', '\r\n'),
  XML: listOf('text/xml; charset=utf-8', soapCustomer, {
    head: `<?xml version="1.0" encoding="UTF-8"?>
<soap:Envelope xmlns:soap="http://schemas.xmlsoap.org/soap/envelope/" xmlns:c="http://example.com/crm">
  <soap:Body>
    <c:ImportCustomers>`,
    tail: '\n    </c:ImportCustomers>\n  </soap:Body>\n</soap:Envelope>\n',
  }),
  Form: formOf((key, index) => `customers[${index}][${key}]`),
  Text: listOf(
    'text/plain',
    ({ created_at, name, email, password, avatar, city, note }) =>
      `${created_at} INFO ${name} (${email}) of ${city} signed in with password=${password} and fetched ${avatar}\n${note}\n`,
  ),
  Events: listOf(
    'text/event-stream',
    (person) => `id: ${person.id}\nevent: customer\ndata: ${JSON.stringify(nested(person))}\n\n`,
  ),
  Multipart: listOf(
    MULTIPART,
    (person, index) =>
      fieldsOf(person, (key, value) => part(`customers[${index}][${key}]`, value)).join(''),
    { tail: LAST_BOUNDARY },
  ),
};

/** Other ways in which apps write the same types. */
export const ALSO_ORDINARY = {
  'CSV, every cell quoted': csvOf((cell) => `"${cell}"`, ';', '\n'),
  'CSV, short rows': listOf(
    'text/csv',
    ({ id, name, password }) => `${id},"${name.replace(' ', ', ')}",${password}\n`,
    { head: 'id,name,password\n' },
  ),
  'XML, a feed': listOf(
    'application/rss+xml',
    ({ name, uuid, avatar, created_at, city, note, password, id }) =>
      `<item><title>${name} &amp; friends</title><link>https://example.com/posts/${id}</link>` +
      `<guid isPermaLink="false">${uuid}</guid><pubDate>${new Date(created_at).toUTCString()}</pubDate>` +
      `<dc:creator><![CDATA[${name}]]></dc:creator><category>${city}</category>` +
      `<description><![CDATA[${note}]]></description><wp:post_password>${password}</wp:post_password>` +
      `<enclosure url="${avatar}" length="${id}" type="image/png"/></item>\n`,
    {
      head: '<?xml version="1.0"?>\n<rss version="2.0" xmlns:dc="http://purl.org/dc/elements/1.1/" xmlns:wp="http://wordpress.org/export/1.2/"><channel>\n',
      tail: '</channel></rss>',
    },
  ),
  'XML, all in attributes': listOf(
    'application/xml',
    (person) => `<row ${fieldsOf(person, (key, value) => `${key}="${value}"`).join(' ')}/>`,
    { head: '<rows>', tail: '</rows>' },
  ),
  'Form, flat names': formOf((key, index) => `customer${index}_${key}`),
  'Form, new names each time': formOf((key, _, { id }) => `${key}_${id}`),
  'Form, ids in brackets': formOf((key, _, { id }) => `customers[${id}][${key}]`),
  'Multipart, a file': {
    type: MULTIPART,
    make(seed, bytes = 16_384) {
      const fields = fieldsOf(customer(randomFrom(seed)), part).join('');
      const file = ORDINARY.Text.make(seed, bytes - fields.length - 250);
      const more = `; filename="notes-${seed}.pdf"\r\nContent-Type: application/pdf`;
      return fields + part('notes', file, more) + LAST_BOUNDARY;
    },
  },
};
