/** Compiles if every `Given` is a `Wanted`. */
export type Fits<Given extends Wanted, Wanted> = Given;
/** The keys of `Then` that `Today` lacks. Assignability alone misses the loss of an optional key. */
type Lost<Then, Today> = Exclude<keyof Then, keyof Today>;
/** What a program passes in: today's type must take it. */
export type Input<Then, Today> = [Then] extends [Today] ? Lost<Then, Today> : 'narrowed';
/** What a program is given: it must still be able to read it. */
export type Output<Then, Today> = 0 extends 1 & Today
  ? 'any'
  : [Today] extends [Then]
    ? Lost<Then, Today>
    : 'changed';
export type Kept<Problem extends never> = Problem;
export type Options<Keys> = { [Key in keyof Keys]?: Keys[Key] | undefined };
