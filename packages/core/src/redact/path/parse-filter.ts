import { type Comparison, compare, lengthOf, paid } from './compare.ts';
import type { Reader } from './reader.ts';
import { type Document, type FilterTest, type Path, selectValues } from './select.ts';

type Evaluate<Result> = (candidate: unknown, document: Document) => Result;

/** A query may select several values, so it is kept apart from what always has one. */
type Query = { readonly path: Path; readonly select: Evaluate<unknown[]> };
type Operand = Query | Evaluate<unknown>;

const EXAMPLE = "$.items[?(@.type == 'card')].number";
const NUMBER = /-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?/y;
// `===` and `!==` are not in RFC 9535, but users of jsonpath-plus write them and they are clear.
const COMPARISON = /[=!]==?|[<>]=?/y;

/**
 * Makes a function of the expression after a `?`. No text is ever evaluated. `parseSegments` reads
 * the queries inside it.
 */
export function parseFilter(reader: Reader, parseSegments: (reader: Reader) => Path): FilterTest {
  function chain(operator: '&&' | '||', parsePart: () => FilterTest): FilterTest {
    const left = parsePart();
    if (!reader.takePadded(operator)) return left;
    const right = chain(operator, parsePart);
    return operator === '&&'
      ? (candidate, document) => left(candidate, document) && right(candidate, document)
      : (candidate, document) => left(candidate, document) || right(candidate, document);
  }

  function disjunction(): FilterTest {
    return chain('||', () => chain('&&', negation));
  }

  function negation(): FilterTest {
    if (!reader.takePadded('!')) return basic(true);
    const test = basic(false);
    return (candidate, document) => !test(candidate, document);
  }

  function basic(mayCompare: boolean): FilterTest {
    if (reader.takePadded('(')) {
      const inner = disjunction();
      reader.close(')', EXAMPLE);
      return inner;
    }
    const call = reader.take(/(?:match|search)\(/y);
    if (call) return patternTest(call === 'match(');

    const first = operand();
    const operator = mayCompare && (reader.takePadded(COMPARISON)?.slice(0, 2) as Comparison);
    if (operator) {
      const [left, right] = [single(first), single(operand())];
      return (candidate, document) =>
        compare(left(candidate, document), operator, right(candidate, document), document);
    }
    if (typeof first === 'function') return reader.fail('expected a comparison', EXAMPLE);
    return (candidate, document) => first.select(candidate, document).length > 0;
  }

  function patternTest(isWhole: boolean): FilterTest {
    const example = "$.items[?search(@.name, '^card')]";
    reader.skipBlanks();
    const read = single(operand());
    // A pattern taken from the body would let a client choose how long a match takes.
    const source = reader.takePadded(',') && reader.takeString();
    if (source === undefined) reader.fail('expected a quoted pattern', example);
    reader.close(')', example);
    try {
      const pattern = toRegExp(source, isWhole);
      return (candidate, document) => {
        const text = read(candidate, document);
        return typeof text === 'string' && pattern.test(paid(text, document.budget));
      };
    } catch {
      return reader.fail('the pattern is not valid', example);
    }
  }

  function operand(): Operand {
    const text = reader.takeString();
    const literal = text ?? reader.take(NUMBER) ?? reader.take(/true|false|null/y);
    if (literal !== undefined) {
      const value: unknown = text ?? JSON.parse(literal);
      return () => value;
    }
    const name = reader.take(/(?:length|count|value)\(/y);
    if (!name) return query();
    reader.skipBlanks();
    const argument = name === 'length(' ? single(operand()) : query();
    reader.close(')', '$.items[?length(@.name) > 3]');
    if (typeof argument === 'function')
      return (candidate, document) => lengthOf(argument(candidate, document), document.budget);
    if (name === 'value(') return onlyValue(argument);
    return (candidate, document) => argument.select(candidate, document).length;
  }

  function query(): Query {
    const root = reader.take(/[@$]/y) ?? reader.fail('expected "@", "$" or a literal', EXAMPLE);
    const path = parseSegments(reader);
    if (reader.source.endsWith('.length', reader.at)) {
      reader.fail(
        '".length" could be a size or a key',
        "$[?length(@.items) > 3] or $[?@['length'] > 3]",
      );
    }
    if (reader.take('('))
      reader.fail('methods cannot be called', "$.items[?search(@.name, '^card')]");
    if (root === '@')
      return { path, select: (candidate, document) => selectValues(path, candidate, document) };
    // The same for every candidate, and asking again for each would take quadratic time.
    const results = new WeakMap<Document, unknown[]>();
    const select: Query['select'] = (_, document) => {
      if (!results.has(document))
        results.set(document, selectValues(path, document.root, document));
      return results.get(document) as unknown[];
    };
    return { path, select };
  }

  function single(value: Operand): Evaluate<unknown> {
    if (typeof value === 'function') return value;
    if (isSingular(value.path)) return onlyValue(value);
    return reader.fail('a query that can select several values has no one value', EXAMPLE);
  }

  return disjunction();
}

function onlyValue({ select }: Query): Evaluate<unknown> {
  return (candidate, document) => {
    const values = select(candidate, document);
    return values.length === 1 ? values[0] : undefined;
  };
}

function isSingular(path: Path): boolean {
  return path.every(
    ({ isDescendant, selectors }) =>
      !isDescendant &&
      selectors.length === 1 &&
      selectors.every(({ kind }) => kind === 'name' || kind === 'index'),
  );
}

/** Converts an I-Regexp (RFC 9485), whose dot leaves out only the two ASCII line ends. */
function toRegExp(source: string, isWhole: boolean): RegExp {
  const converted = source.replace(/\\.|\[(?:\\.|[^\]\\])*\]?|\./gs, (part) =>
    part === '.' ? '[^\\n\\r]' : part,
  );
  const pattern = new RegExp(converted, 'u');
  return isWhole ? new RegExp(`^(?:${converted})$`, 'u') : pattern;
}
