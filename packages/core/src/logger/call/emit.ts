import { isErrorField } from '../../errors/logged/logged-error.ts';
import { OFF, SEVERITY, type Threshold } from '../../format/levels.ts';
import { claimField } from '../../format/record.ts';
import { addDraft } from '../../output/drafts.ts';
import { failure } from '../../support/failure.ts';
import { guard } from '../../support/guard.ts';
import type { Fields } from '../../support/json.ts';
import { check } from '../../support/validate.ts';
import { type ChannelSwitch, isMask } from '../channels.ts';
import { hideEchoesIn } from '../context/echoes.ts';
import type { Hold } from '../context/hold.ts';
import { TRACE_FLAGS, traceOf } from '../context/trace.ts';
import { writing } from '../pipeline.ts';
import type { Bound, Source } from '../source.ts';
import type { Channel } from '../types.ts';
import { readCall } from './call.ts';
import { type Entry, findCaller, findStack } from './call-site.ts';
import { kindOf } from './fields.ts';

const DEBUG: Threshold = { name: 'debug', severity: SEVERITY.debug };
const ERROR: Threshold = { name: 'error', severity: SEVERITY.error };

/** Writes the record for a call if its level is on, or holds it for its request. Never throws. */
export function logCall(origin: Source, level: Threshold, args: unknown[], entry: Entry): void {
  guard(origin.pipeline, emitIfOn, origin, level, args, entry);
}

function emitIfOn(origin: Source, level: Threshold, args: unknown[], entry: Entry): void {
  const source = origin.active;
  if (source.traits.hooks?.admits(args) === false) return;
  if (source.isEnabled(level.severity)) emit(source, level, args, entry);
  else {
    const hold = source.holdFor(level.severity);
    if (hold) emit(source, level, args, entry, hold);
  }
}

/**
 * Writes the record for a call whatever the logger's level, or else gives it to `hold`. The result
 * is its message. Never throws.
 */
function emit(
  source: Source,
  level: Threshold,
  args: unknown[],
  entry: Entry,
  hold?: Hold,
): string | undefined {
  const { peer } = source.traits;
  if (peer === undefined) return emitRecord(source, level, args, entry, hold);
  let msg: string | undefined;
  peer.intercept(source, level, args, (passed) => {
    msg = emitRecord(source, level, passed, entry, hold);
  });
  return msg;
}

function emitRecord(
  source: Source,
  level: Threshold,
  args: unknown[],
  entry: Entry,
  hold?: Hold,
): string | undefined {
  const { pipeline, scope, caller } = source;
  try {
    const secrets = source.secretsIn(scope);
    const trace = traceOf();
    const bound: Bound | undefined = trace ? { ...scope?.bound, ...trace } : scope?.bound;
    const fields: Fields = {};
    // Set first so that the id leads the line, and claimed again in case a field replaced it.
    for (const key in bound) fields[key] = bound[key];
    source.collectFields(scope, secrets, fields);
    const origin = source.originOf(scope, level, fields);
    const owner = scope?.owner;
    const isError = level.severity >= SEVERITY.error;
    const waits = hold !== undefined && !hold.isReleased && !isError;
    if (!waits) owner?.beforeLine();
    const frozen =
      !hold && !origin && pipeline.waitsAt(level.severity) ? owner?.frozen() : undefined;
    // Asked now, as the body may be gone or changed by the time that the line is written.
    if (!frozen) owner?.hiddenValues('');
    const msg = readCall(args, fields, secrets, source.traits, origin);
    for (const key in bound) claimField(fields, key, bound[key]);
    const record = {
      level: level.name,
      time: Date.now(),
      msg,
      name: source.name,
      fields,
      requestId: bound?.id,
      traceFlags: bound?.[TRACE_FLAGS],
      exchange: undefined,
    };
    if (origin) Object.assign(record, { origin });
    const callSite = caller ? findCaller(entry, caller) : undefined;
    const finish = (): void => {
      if (!waits)
        record.msg = hideEchoesIn(fields, frozen ?? owner, pipeline.constants(secrets), bound, msg);
      if (caller) claimField(fields, 'caller', callSite);
      const wantsStack = isError && pipeline.settings.stackOnError;
      if (wantsStack && !Object.entries(fields).some((field) => isErrorField(...field)))
        claimField(fields, 'stack', findStack(entry, caller));
      if (isError && writing.depth === 0) owner?.hold?.release();
      if (waits) hold.add({ record, pipeline, secrets, bound, hasCaller: Boolean(caller) });
      else if (hold) pipeline.writeHeld(record, secrets);
      else pipeline.write(record, secrets);
    };
    addDraft({ owner: pipeline, bytes: frozen?.size, finish });
    return record.msg;
  } catch (error) {
    pipeline.report(failure('could not make a record', error));
    return undefined;
  }
}

/** Logs a call at `error`, and makes the Error for it even if that level is off. */
export function logFailure(origin: Source, args: unknown[], entry: Entry): Error {
  const source = origin.active;
  const isOn = source.isEnabled(ERROR.severity);
  const hold = isOn ? undefined : source.holdFor(ERROR.severity);
  const msg =
    isOn || hold
      ? emit(source, ERROR, args, entry, hold)
      : readCall(args, {}, source.secrets, source.traits);
  const { name } = source;
  const cause = args.find((arg) => kindOf(arg) === 'error');
  const error = new Error([name, msg].filter(Boolean).join(': '), cause ? { cause } : {});
  Error.captureStackTrace(error, entry);
  return name === undefined ? error : Object.assign(error, { source: name });
}

/** Exits at once if it can, so that no code runs on after the call. */
export function exitIfAsked(origin: Source): void {
  const { pipeline } = origin.active;
  if (!pipeline.settings.exitOnFatal && !origin.pipeline.settings.exitOnFatal) return;
  const flushing = pipeline.outputs.flush();
  process.exitCode = 1;
  if (flushing === undefined) process.exit(1);
  else void flushing.then(() => process.exit(1));
}

export function createChannel(parent: Source, name: string, bits: number): Channel {
  const isName = typeof name === 'string' && /^[a-z_][^\s,*]*$/i.test(name);
  check(isName, "a channel's name", 'one word that starts with a letter', name);
  check(isMask(bits), `the bits of channel ${name}`, 'a 32-bit mask', bits);
  const source = parent.child({ channel: name }, {});
  let decidedBy: ChannelSwitch | undefined;
  let isOn = false;

  function isEnabled(): boolean {
    const { channels } = source.pipeline.settings;
    if (channels !== decidedBy) {
      decidedBy = channels;
      isOn = channels.isOn(name, bits);
    }
    return isOn && source.active.level.severity !== OFF.severity;
  }
  function channel(...args: unknown[]): void {
    if (isEnabled()) emit(source.active, DEBUG, args, channel);
  }
  return Object.defineProperty(channel, 'enabled', { get: isEnabled }) as Channel;
}
