import { randomFillSync } from 'node:crypto';

const BATCH = 128;
const LAYOUT = 'xxxxxxxx-xxxx-4xxx-yxxx-xxxxxxxxxxxx';
const HEX = Buffer.from('0123456789abcdef');
const text = Buffer.alloc(BATCH * LAYOUT.length);
let taken = BATCH;

/**
 * A random UUID. `randomUUID` gives a string of twenty linked pieces, and joining those for the
 * header and the record takes longer than all of this.
 */
export function newId(): string {
  if (taken === BATCH) refill();
  const start = taken++ * LAYOUT.length;
  return text.toString('latin1', start, start + LAYOUT.length);
}

function refill(): void {
  randomFillSync(text);
  for (let place = 0; place < LAYOUT.length; place++) {
    const kind = LAYOUT[place];
    const [mask, offset] = kind === 'x' ? [15, 0] : [3, 8];
    const fixed = kind === 'x' || kind === 'y' ? 0 : LAYOUT.charCodeAt(place);
    for (let at = place; at < text.length; at += LAYOUT.length) {
      text[at] = fixed || (HEX[((text[at] as number) & mask) + offset] as number);
    }
  }
  taken = 0;
}
