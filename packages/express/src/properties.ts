/**
 * Makes it cheap to add properties to Express's `req` or `res`.
 *
 * Express swaps their prototypes, which leaves each with a hidden class of its own. V8 then copies
 * that class for every property added, at a few microseconds each. Deleting a property turns the
 * object into a hash table, which has no such cost. The property is put straight back.
 */
export function makeRoomForProperties<Target extends object>(
  target: Target,
  key: keyof Target,
): void {
  const value = target[key];
  if (Object.hasOwn(target, key) && Reflect.deleteProperty(target, key)) target[key] = value;
}
