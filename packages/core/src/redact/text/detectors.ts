import { OVER_BUDGET, relax, spend } from '../budget.ts';
import { withheld } from '../markers.ts';
import { cardNumbers } from './cards.ts';
import { encodedJson, privateKeys, schemeCredentials, wifiPasswords } from './credentials.ts';
import { MARKS, marksIn, sawCue } from './cues.ts';
import { createLiteralDetector, createPatternDetector, uncertainTail } from './custom.ts';
import { escapedText } from './escapes.ts';
import { namedFlags, programFlags } from './logins/commands.ts';
import { connectionPasswords, urlPasswords } from './logins/connections.ts';
import { duplicateEntries, sqlPasswords } from './logins/sql.ts';
import { secretElements } from './markup/elements.ts';
import { kubernetesSecrets } from './pairs/kubernetes.ts';
import { listedPairs } from './pairs/lists.ts';
import { pairValues } from './pairs/pairs.ts';
import { percentEncoded } from './percent.ts';
import { type Detector, hideSpans, NO_SPANS, type Scan, type Span } from './scan.ts';
import { oneTimeCodes } from './urls/parameters.ts';
import { linkParameters, linkTokens, serviceTokens } from './urls/paths.ts';
import { vendorCredentials } from './vendors/vendors.ts';

export interface TextOptions {
  readonly values: readonly string[];
  readonly patterns: readonly RegExp[];
  readonly defaults: boolean;
}

const MAX_ENCODING_LAYERS = 4;

/** A detector finds nothing in a text that lacks all of the marks in one of its lists. */
type Step = readonly [detector: Detector, needs: number, alsoNeeds?: number];
/** Detectors that read the same text, since what one takes for a value may be the other's clue. */
type Stage = readonly Step[];

const ANY = -1;
/** These marks are those of the text as it came. The others follow it from stage to stage. */
const KEPT = MARKS.withSlash | MARKS.command | MARKS.vendor | MARKS.cut;

/** The detectors in their order. Literals go first, while they are still whole. */
function stagesOf({ values, patterns, defaults }: TextOptions): Stage[] {
  const { withSlash, command, login, cut } = MARKS;
  const byDefault = <Item>(...items: Item[]): Item[] => (defaults ? items : []);
  const always = (detector: Detector): Stage => [[detector, ANY]];
  return [
    ...(values.length > 0 ? [always(createLiteralDetector(values))] : []),
    // A segment must be judged before an escaped slash in it is decoded.
    ...byDefault<Stage>([
      [serviceTokens, withSlash, MARKS.service],
      [linkTokens, withSlash],
      [linkParameters, withSlash, MARKS.link | MARKS.backslash],
    ]),
    [[percentEncoded, MARKS.percent]],
    ...byDefault<Stage>(
      [[privateKeys, MARKS.dashes]],
      [[urlPasswords, login | cut]],
      // The cues do not see a prefix right behind an escape.
      [[vendorCredentials, MARKS.vendor | MARKS.backslash]],
      [[encodedJson, MARKS.encodedJson]],
      [[schemeCredentials, MARKS.scheme]],
    ),
    [[secretElements, MARKS.tag]],
    [
      [escapedText, MARKS.escape],
      [pairValues, MARKS.pair],
      [listedPairs, MARKS.list],
      [namedFlags, command],
      ...byDefault<Step>(
        [programFlags, command],
        [sqlPasswords, command],
        [duplicateEntries, command],
        [wifiPasswords, command],
        [connectionPasswords, login | cut],
        [oneTimeCodes, MARKS.code],
        [kubernetesSecrets, MARKS.kubernetes | cut],
      ),
    ],
    ...byDefault<Stage>([[cardNumbers, MARKS.card | cut]]),
    // Patterns go last, as they shorten a cut text.
    ...(patterns.length > 0
      ? [...patterns.map(createPatternDetector), uncertainTail].map(always)
      : []),
  ];
}

/** Builds the function that hides secrets in free text. A test may claim more marks than a text has. */
export function createTextFilter(
  options: TextOptions,
  { kindOf, mayTell, mayBeCredential, listsKeys }: Omit<Scan, 'cut' | 'marks' | 'filterDecoded'>,
  findMarks = marksIn,
): (text: string, cut: boolean) => string {
  const stages = stagesOf(options);
  const needsCue = options.values.length === 0 && options.patterns.length === 0;

  function filter(text: string, cut: boolean, layer: number): string {
    if (layer > MAX_ENCODING_LAYERS)
      return withheld(`encoded more than ${MAX_ENCODING_LAYERS} times`);
    const marks = findMarks(text) | (cut ? MARKS.cut : 0);
    if (needsCue && !cut && !sawCue(marks)) return text;
    // For each detector's first look at the text. A deeper layer is rare, and comes in tiny pieces.
    spend((layer > 1 ? 120 : 40) + (text.length >> 2));
    const scan = {
      cut,
      marks,
      listsKeys,
      kindOf,
      mayTell,
      mayBeCredential,
      filterDecoded: (decoded: string, isCut: boolean) => filter(decoded, isCut, layer + 1),
    };
    let shown = text;
    for (const stage of stages) {
      const spans = spansOf(stage, shown, scan);
      if (spans.length === 0) continue;
      shown = hideSpans(shown, spans);
      // For one more stage or none, a pass to learn the marks would cost more than it saved.
      const now = stages.indexOf(stage) < stages.length - 2 ? findMarks(shown) : ANY;
      scan.marks = (marks & KEPT) | (now & ~KEPT);
    }
    return shown;
  }

  return (text, cut) => {
    if (!needsCue) relax();
    try {
      return filter(text, cut, 0);
    } catch (thrown) {
      if (thrown === OVER_BUDGET) throw thrown;
      // A pattern from `redact.patterns` can exhaust the stack of the regular expression engine.
      return withheld('the text could not be searched for secrets');
    }
  };
}

function spansOf(stage: Stage, text: string, scan: Scan): readonly Span[] {
  const has = (needs = ANY): boolean => needs === ANY || (scan.marks & needs) !== 0;
  let spans = NO_SPANS;
  for (const step of stage) {
    if (!has(step[1]) || !has(step[2])) continue;
    const found = step[0](text, scan);
    if (found.length > 0) spans = spans.concat(found);
  }
  return spans;
}
