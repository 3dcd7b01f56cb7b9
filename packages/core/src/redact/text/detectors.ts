import { OVER_BUDGET, relax, spend } from '../budget.ts';
import { REDACTED, withheld } from '../markers.ts';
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
import { Characters, type Detector, hideSpans, NO_SPANS, type Scan } from './scan.ts';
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

const DIGITS = new Characters(/\d/);
const ANY = -1;
/** These marks are those of the text as it came. The others follow it when a stage rewrites it. */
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
  const stages = stagesOf(options).map(detectorFor);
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
      const spans = stage(shown, scan);
      if (spans.length === 0) continue;
      const read = shown;
      shown = hideSpans(read, spans);
      const isRewritten = spans.some((span) => (span.shown ?? REDACTED) !== REDACTED);
      if (isRewritten) scan.marks = (marks & KEPT) | (findMarks(shown) & ~KEPT);
      // The only cue that a marker can complete is a card's, as it ends the word in front of a digit.
      else if (spans.some(({ end }) => DIGITS.isAt(read, end))) scan.marks |= MARKS.card;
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

/** A stage as one detector. */
function detectorFor(stage: Stage): Detector {
  const steps = stage.map(([detector, needs, alsoNeeds = ANY]) => ({ detector, needs, alsoNeeds }));
  return (text, scan) => {
    let spans = NO_SPANS;
    for (const { detector, needs, alsoNeeds } of steps) {
      if (!hasOneOf(needs, scan.marks) || !hasOneOf(alsoNeeds, scan.marks)) continue;
      const found = detector(text, scan);
      if (found.length > 0) spans = spans.length > 0 ? spans.concat(found) : found;
    }
    return spans;
  };
}

function hasOneOf(needs: number, marks: number): boolean {
  return needs === ANY || (marks & needs) !== 0;
}
