import { serializeError } from '../../errors/logged/serialize.ts';
import type { ExchangeView } from '../../format/record.ts';
import { addDraft, finishDrafts } from '../../output/drafts.ts';
import type { Secrets } from '../../redact/secrets.ts';
import { guard, type Reporter } from '../../support/guard.ts';
import type { Fields } from '../../support/json.ts';
import type { Facts } from '../facts.ts';
import { FIELD_READERS, type FieldReader } from './fields.ts';
import { freeze } from './frozen.ts';
import { type Field, fieldNamed, type RecordPlan } from './plan.ts';
import { RecordReader, type Shared } from './reader.ts';

/** What is left of RESPONSE if making it failed. They are taken as they are, so little can fail. */
const BARE_FIELDS = ['id', 'method', 'status', 'aborted', 'latency'];
const ERROR_FIELDS = ['id', 'method', 'uri'].map(fieldNamed);

/** Writes the records of one exchange: at once, or as drafts where their lines would wait anyway. */
export class RecordWriter {
  readonly #facts: Facts & Reporter;
  readonly #reader: RecordReader;
  #drafts = 0;

  constructor(facts: Facts & Reporter) {
    this.#facts = facts;
    this.#reader = new RecordReader(facts);
  }

  /** The reader, with every record read that was written before now. */
  get reader(): RecordReader {
    if (this.#drafts > 0) finishDrafts();
    return this.#reader;
  }

  write(plan: RecordPlan, level: string, secrets: Secrets, time = Date.now()): void {
    const facts = this.#facts;
    const { log } = facts;
    const frozen = log.takesJson && log.waitsAt(level) ? freeze(facts, plan.asks) : undefined;
    if (frozen) {
      this.#draft(frozen, plan, level, secrets, time);
      return;
    }
    const { shared, own } = this.reader.readRecord(facts, plan, secrets);
    if (log.takesJson) log.writeJson(level, plan.message, toMembers(plan, shared, own), time);
    else {
      const fields = toFields(plan.own, own, toFields(plan.shared, shared.values, {}));
      log.write(level, plan.message, fields, this.#view(plan, secrets), time, plan.givesWay);
    }
  }

  writeBare(plan: RecordPlan, level: string): void {
    const { log, rules } = this.#facts;
    const kept = [...plan.shared, ...plan.own].filter(({ name }) => BARE_FIELDS.includes(name));
    const fields = toFields(kept, this.reader.readAll(kept, rules.secrets), {});
    log.write(level, plan.message, fields, this.#view(plan, rules.secrets));
  }

  /** For an error that RESPONSE cannot hold, as it is written already or has another. */
  writeError(error: unknown): void {
    const { log, rules } = this.#facts;
    const read: FieldReader = (_, redaction) => serializeError(error, redaction);
    const fields = [...ERROR_FIELDS, { ...fieldNamed('error'), read }];
    log.write('error', 'ERROR', toFields(fields, this.reader.show(fields, rules.secrets), {}));
  }

  #draft(frozen: Facts, plan: RecordPlan, level: string, secrets: Secrets, time: number): void {
    const owner = this.#facts;
    const write = (): true => {
      const { shared, own } = this.#reader.readRecord(frozen, plan, secrets);
      owner.log.writeJson(level, plan.message, toMembers(plan, shared, own), time);
      return true;
    };
    const finish = (): void => {
      this.#drafts--;
      if (!guard(owner, write) && plan.phase === 'response') this.writeBare(plan, level);
    };
    this.#drafts++;
    addDraft({ owner, bytes: frozen.requestBody.size + frozen.responseBody.size, finish });
  }

  #view({ phase, names }: RecordPlan, secrets: Secrets): ExchangeView {
    // A configured field is in the record, or else a scrubber took it out and it must stay out.
    const extra = (name: string): unknown =>
      names.includes(name) || !FIELD_READERS.has(name)
        ? undefined
        : this.reader.show([fieldNamed(name)], secrets)[0];
    return { phase, extra };
  }
}

function toMembers(plan: RecordPlan, shared: Shared, own: readonly unknown[]): string {
  shared.json ??= toJson(plan.shared, shared.values);
  return shared.json + toJson(plan.own, own);
}

function toJson(fields: readonly Field[], values: readonly unknown[]): string {
  let json = '';
  for (let at = 0; at < fields.length; at++)
    if (values[at] !== undefined) json += (fields[at] as Field).toJson(values[at]);
  return json;
}

function toFields(fields: readonly Field[], values: readonly unknown[], into: Fields): Fields {
  for (let at = 0; at < fields.length; at++)
    if (values[at] !== undefined) into[(fields[at] as Field).name] = values[at];
  return into;
}
