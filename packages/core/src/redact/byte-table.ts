export const CAPITALS = 'ABCDEFGHIJKLMNOPQRSTUVWXYZ';
export const SMALL_AND_DIGITS = 'abcdefghijklmnopqrstuvwxyz0123456789';

/** A number for each byte: that of the last row that has it as a character, or else `otherwise`. */
export function byteTable(rows: readonly (readonly [string, number])[], otherwise = 0): Uint8Array {
  const table = new Uint8Array(256).fill(otherwise);
  for (const [characters, value] of rows)
    for (let at = 0; at < characters.length; at++) table[characters.charCodeAt(at)] = value;
  return table;
}
