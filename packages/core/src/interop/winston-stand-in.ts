import { types } from 'node:util';
import type { Delivery } from '../logger/source.ts';
import { type Fields, isPlainObject } from '../support/json.ts';
import { isObject } from '../support/read.ts';
import { redactLate, withoutClasses } from './target-fields.ts';

/**
 * Makes a redacted copy act as the instance that it stands for. A winston format turns the app's
 * objects into the finished line in one step, so redaction cannot come after it. Instead the copy
 * passes `instanceof`, and its class's methods and getters ask the instance and redact the answer.
 */
export function standIn(copy: unknown, instance: object, delivery: Delivery): unknown {
  if (types.isDate(instance) && copy === instance.toJSON()) return new Date(instance);
  // A collection's methods hand out values without their keys, so nothing would mark a secret.
  if (!isPlainObject(copy) || types.isMap(instance) || types.isSet(instance)) return copy;

  /** The member's name counts as the value's key, as does the name in `req.get('cookie')`. */
  function answer(value: unknown, member: string, asked: unknown = 'value'): unknown {
    const key = typeof asked === 'string' ? asked : 'value';
    const [outer] = Object.values(redactLate({ [member]: { [key]: value } }, delivery));
    const shown = isObject(outer) ? Object.values(outer as Fields)[0] : outer;
    return withoutClasses(shown, value, (part, inner) => standIn(part, inner, delivery));
  }
  function get(prototype: object, key: string | symbol): unknown {
    if (key === 'constructor') return instance.constructor;
    if (typeof key === 'symbol' || !(key in prototype)) return undefined;
    // The copy was made from its result.
    if (key === 'toJSON') return () => ({ ...(copy as Fields) });
    const member: unknown = Reflect.get(prototype, key, instance);
    if (typeof member !== 'function') return answer(member, key);
    if (key !== 'toString' && key in Object.prototype) return Reflect.get(Object.prototype, key);
    // An error's text is made from its message, which the copy has in redacted form.
    if (member === Error.prototype.toString) return member;
    return (...args: unknown[]) => answer(Reflect.apply(member, instance, args), key, args[0]);
  }
  const prototype = Object.create(Object.getPrototypeOf(instance));
  return Object.setPrototypeOf(copy, new Proxy(prototype, { get }));
}
