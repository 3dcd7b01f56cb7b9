import { OVER_BUDGET } from '../budget.ts';
import { REDACTED, withheld } from '../markers.ts';
import type { PersonalData } from '../personal/personal.ts';
import { personalPairs, personalValues } from '../personal/text.ts';
import { cardNumbers, cardTracks } from './cards.ts';
import { encodedJson, privateKeys, schemeCredentials, wifiPasswords } from './credentials.ts';
import { CUES, cuesIn, sawCue } from './cues.ts';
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
import {
  Characters,
  type Detector,
  hideSpans,
  NO_SPANS,
  Scan,
  type Searcher,
  type Span,
} from './scan.ts';
import { oneTimeCodes } from './urls/parameters.ts';
import { linkParameters, linkTokens, serviceTokens } from './urls/paths.ts';
import { vendorCredentials } from './vendors/vendors.ts';

export interface TextOptions {
  readonly values: readonly string[];
  readonly patterns: readonly RegExp[];
  readonly defaults: boolean;
  readonly personal?: PersonalData | undefined;
}

const MAX_ENCODING_LAYERS = 4;

/** A detector finds nothing in a text that has no cue of the kinds in one of its lists. */
type Entry = readonly [detector: Detector, needs: number, alsoNeeds?: number];
/** Detectors that read the same text, since what one takes for a value may be the other's clue. */
type Stage = readonly Entry[];

const DIGITS = new Characters(/\d/);
const ANY = -1;
/** These kinds of cue are those of the text as it came. The others follow it when a stage rewrites it. */
const KEPT = CUES.withSlash | CUES.command | CUES.vendor | CUES.cut;

/** The detectors in their order. Literals go first, while they are still whole. */
function stagesOf({ values, patterns, defaults, personal }: TextOptions): Stage[] {
  const { withSlash, command, login, cut } = CUES;
  const byDefault = <Item>(...items: Item[]): Item[] => (defaults ? items : []);
  const always = (detector: Detector): Stage => [[detector, ANY]];
  return [
    ...(values.length > 0 ? [always(createLiteralDetector(values))] : []),
    // A segment must be judged before an escaped slash in it is decoded.
    ...byDefault<Stage>([
      [serviceTokens, withSlash, CUES.service],
      [linkTokens, withSlash],
      [cardTracks, CUES.card],
      [linkParameters, withSlash, CUES.link | CUES.backslash],
    ]),
    [[percentEncoded, CUES.percent]],
    ...byDefault<Stage>(
      [[privateKeys, CUES.dashes]],
      [[urlPasswords, login | cut]],
      // The cues do not see a prefix right behind an escape.
      [[vendorCredentials, CUES.vendor | CUES.backslash]],
      [[encodedJson, CUES.encodedJson]],
      [[schemeCredentials, CUES.scheme]],
    ),
    [[secretElements, CUES.tag]],
    [
      [escapedText, CUES.escape],
      [pairValues, CUES.pair],
      [listedPairs, CUES.list],
      [namedFlags, command],
      ...byDefault<Entry>(
        [programFlags, command],
        [sqlPasswords, command],
        [duplicateEntries, command],
        [wifiPasswords, command],
        [connectionPasswords, login | cut],
        [oneTimeCodes, CUES.code],
        [kubernetesSecrets, CUES.kubernetes | cut],
      ),
    ],
    ...byDefault<Stage>([[cardNumbers, CUES.card | cut]]),
    ...patterns.map(createPatternDetector).map(always),
    // By now the credentials are gone, so none can become a pseudonym.
    ...(personal ? [personalStage(personal)] : []),
    ...(patterns.length > 0 || personal ? [always(uncertainTail)] : []),
  ];
}

function personalStage(personal: PersonalData): Stage {
  return [
    [personalPairs(personal), CUES.pair | CUES.tag],
    ...personalValues(personal).map((detector): Entry => [detector, CUES.personal | CUES.pair]),
  ];
}

/** Builds the function that hides secrets in free text. A test may claim more cues than a text has. */
export function createTextFilter(
  options: TextOptions,
  findCues = cuesIn,
): (text: string, cut: boolean, searcher: Searcher) => string {
  const stages = stagesOf(options).map((stage) => ({
    stage,
    needs: stage.reduce((all, [, needs]) => all | needs, 0),
  }));
  const needsCue = options.values.length === 0 && options.patterns.length === 0;
  const optionalCues = options.personal ? CUES.personal : 0;

  function filter(text: string, cut: boolean, searcher: Searcher, layer: number): string {
    if (layer > MAX_ENCODING_LAYERS)
      return withheld(`encoded more than ${MAX_ENCODING_LAYERS} times`);
    const cues = findCues(text) | (cut ? CUES.cut : 0);
    const hasDefaultWork = cut || sawCue(cues, optionalCues);
    if (needsCue && !hasDefaultWork) return text;
    // What the app's own patterns cost is its choice: with many, ordinary text must still be shown.
    if (hasDefaultWork || layer > 0) {
      searcher.budget.charge('document', layer + 1);
      searcher.budget.charge('byte', text.length);
    }
    const scan = new Scan(cut, cues, searcher, (decoded, isCut) =>
      filter(decoded, isCut, searcher, layer + 1),
    );
    let shown = text;
    for (const { stage, needs } of stages) {
      if (!hasOneOf(needs, scan.cues)) continue;
      const spans = spansIn(shown, stage, scan);
      if (spans.length === 0) continue;
      const read = shown;
      shown = hideSpans(read, spans, searcher);
      const isRewritten = spans.some((span) => (span.shown ?? REDACTED) !== REDACTED);
      if (isRewritten) scan.cues = (cues & KEPT) | (findCues(shown) & ~KEPT);
      // The only cue that a marker can complete is a card's, as it ends the word in front of a digit.
      else if (spans.some(({ end }) => DIGITS.isAt(read, end))) scan.cues |= CUES.card;
    }
    return shown;
  }

  return (text, cut, searcher) => {
    try {
      return filter(text, cut, searcher, 0);
    } catch (thrown) {
      if (thrown === OVER_BUDGET) throw thrown;
      // A pattern from `redact.patterns` can exhaust the stack of the regular expression engine.
      return withheld('the text could not be searched for secrets');
    }
  };
}

function spansIn(text: string, stage: Stage, scan: Scan): readonly Span[] {
  let spans = NO_SPANS;
  for (const { 0: detector, 1: needs, 2: alsoNeeds = ANY } of stage) {
    if (!hasOneOf(needs, scan.cues) || !hasOneOf(alsoNeeds, scan.cues)) continue;
    const found = detector(text, scan);
    if (found.length > 0) spans = spans.concat(found);
  }
  return spans;
}

function hasOneOf(needs: number, kinds: number): boolean {
  return needs === ANY || (kinds & needs) !== 0;
}
