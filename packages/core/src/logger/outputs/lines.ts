export const NEWLINE = 0x0a;

/** The length of the whole lines that fit in `room` bytes, which is 0 if the first does not. */
export function endOfLinesWithin(bytes: Buffer, room: number): number {
  if (bytes.length <= room) return bytes.length;
  return room > 0 ? bytes.lastIndexOf(NEWLINE, room - 1) + 1 : 0;
}
