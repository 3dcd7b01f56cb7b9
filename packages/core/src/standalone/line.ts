import type { Filtered } from '../body/syntax.ts';
import { withoutEchoes } from '../logger/context/echoes.ts';
import { attempt, TOO_COSTLY } from '../redact/budget.ts';
import type { HiddenValues } from '../redact/echoes/hidden-values.ts';
import { withEnding, withheld, withholding } from '../redact/markers.ts';
import type { Redaction } from '../redact/redaction.ts';
import { RawJson } from '../support/json.ts';
import { filteringFor, plannerFor } from './filtering.ts';

const JSON_START = /^\s*[{["]/;
/** How pino starts a line. Its readers need these numbers, whatever pattern they may match. */
const PINO_HEAD =
  /^\{"level":(?:\d{1,3}|"(?:trace|debug|info|warn|error|fatal)"),(?:"time":(?:\d{10,13}|"[\d:.T-]{19,29}Z"),)?(?:"pid":\d{1,7},)?(?=")/;

/** Redacts a line that has no ending: as JSON if it is that, and otherwise as text. */
export function filterLine(
  line: string,
  redaction: Redaction,
  echoes: HiddenValues | undefined,
): string {
  const json = JSON_START.test(line) ? filterJson(line, redaction, echoes) : undefined;
  if (json !== undefined) return json;
  const { text, fault } = filterAs('TextPlain', line, redaction);
  const shown = withEnding(text, fault);
  return echoes ? (withoutEchoes(shown, echoes, redaction.budget) as string) : shown;
}

/** What stands for a whole line. It is JSON if the line looks it, as its reader will parse it. */
export function standIn(line: string, marker: string): string {
  if (!JSON_START.test(line)) return marker;
  return `${PINO_HEAD.exec(line)?.[0] ?? '{'}"msg":${JSON.stringify(marker)}}`;
}

function filterJson(
  line: string,
  redaction: Redaction,
  echoes: HiddenValues | undefined,
): string | undefined {
  const head = PINO_HEAD.exec(line)?.[0];
  const document = head ? `{${line.slice(head.length)}` : line;
  const { text, fault, isUnchanged } = filterAs('Json', document, redaction);
  if (fault) return fault.kind === 'malformed' ? undefined : standIn(line, withheld(fault.reason));
  const filtered = new RawJson(isUnchanged ? document : text);
  const shown = echoes ? withoutEchoes(filtered, echoes, redaction.budget) : filtered;
  if (!(shown instanceof RawJson)) return standIn(line, withheld(TOO_COSTLY));
  return head ? head + shown.text.slice(1) : shown.text;
}

function filterAs(type: 'Json' | 'TextPlain', text: string, redaction: Redaction): Filtered {
  const contentType = type === 'Json' ? 'application/json' : 'text/plain';
  const content = { bytes: Buffer.from(text), cut: false, contentType };
  const plan = plannerFor(redaction.secrets)(contentType);
  redaction.budget.allow(content.bytes.length);
  const filtered = attempt(() => filteringFor(redaction).filterAs(type, content, plan));
  return filtered ?? { text: '', fault: withholding(TOO_COSTLY) };
}
