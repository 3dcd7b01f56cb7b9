import { serializeError } from '../../errors/logged/serialize.ts';
import type { ExchangeView } from '../../format/record.ts';
import { addDraft, finishDrafts } from '../../output/drafts.ts';
import type { Secrets } from '../../redact/secrets.ts';
import { guard, type Reporter } from '../../support/guard.ts';
import type { Fields } from '../../support/json.ts';
import { FIELD_READERS, type FieldReader } from './fields.ts';
import { freeze } from './frozen.ts';
import { asPinoHttp } from './pino-http.ts';
import { fieldNamed, type RecordPlan } from './plan.ts';
import type { Subject } from './reader.ts';

/** What is left of RESPONSE if making it failed. They are taken as they are, so little can fail. */
const BARE_FIELDS = ['id', 'method', 'status', 'aborted', 'latency'];
const ERROR_FIELDS = ['id', 'method', 'uri'].map(fieldNamed);

/** Every record of an exchange takes this way. If its line would wait anyway, so does making it. */
export function writeRecord(
  live: Subject & Reporter,
  plan: RecordPlan,
  level: string,
  secrets: Secrets,
  time = Date.now(),
): void {
  const { log, reader } = live;
  const frozen = log.waitsAt(level) ? freeze(live, plan.asks) : undefined;
  const facts = frozen ?? live;
  const earlier = frozen && { boundFields: log.source.boundIn(log), hider: frozen };
  const write = (): true => {
    const read = reader.readRecord(facts, plan, secrets);
    const { msg, fields, exchange } = laidOut(live, plan, read, viewOf(facts, plan, secrets));
    log.write(level, msg, fields, { exchange, time, givesWay: plan.givesWay, earlier });
    return true;
  };
  const finish = (): void => {
    if (!guard(live, write) && plan.phase !== 'request') writeBare(live, plan, level);
  };
  addDraft({ owner: live, bytes: frozen?.size, finish });
}

export function writeBare(facts: Subject, plan: RecordPlan, level: string): void {
  const { log, reader, rules } = facts;
  const kept = plan.names.filter((name) => BARE_FIELDS.includes(name)).map(fieldNamed);
  const view = viewOf(facts, plan, rules.secrets);
  const { msg, fields, exchange } = laidOut(facts, plan, reader.readBare(facts, kept), view);
  log.write(level, msg, fields, { exchange });
}

function laidOut({ heads }: Subject, plan: RecordPlan, fields: Fields, exchange: ExchangeView) {
  const record = { msg: plan.message, fields, exchange };
  return plan.layout ? asPinoHttp(record, heads) : record;
}

/** For an error that RESPONSE cannot hold, as it is written already or has another. */
export function writeError(facts: Subject, error: unknown): void {
  const read: FieldReader = (_, redaction) => serializeError(error, redaction);
  const fields = [...ERROR_FIELDS, { ...fieldNamed('error'), read }];
  finishDrafts();
  facts.log.write('error', 'ERROR', facts.reader.show(facts, fields, facts.rules.secrets));
}

function viewOf(facts: Subject, { phase, names }: RecordPlan, secrets: Secrets): ExchangeView {
  // A configured field is in the record, or else a scrubber took it out and it must stay out.
  const extra = (name: string): unknown =>
    names.includes(name) || !FIELD_READERS.has(name)
      ? undefined
      : facts.reader.show(facts, [fieldNamed(name)], secrets)[name];
  return { phase, extra };
}
