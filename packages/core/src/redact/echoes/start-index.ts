import { giveBack, memoryFor } from '../../support/memory.ts';
import type { Budget } from '../budget.ts';

/** A text is sampled at every fourth place, and any six characters hold one such sample. */
const [SAMPLE_LENGTH, STRIDE] = [3, 4];
/** A table has this many slots at first, and the larger number once it is crowded. */
const [FEW_SLOTS, MANY_SLOTS] = [64, 1024];

/** An item that has a certain sample at `offset` in its start. */
interface Entry<Item> {
  readonly item: Item;
  readonly sample: number;
  readonly offset: number;
  next: Entry<Item> | undefined;
}

/** Finds where the start of any of its items stands in a text, in one pass for any number of them. */
export class StartIndex<Item extends { readonly start: string }> {
  #slots = new Array<Entry<Item> | undefined>(FEW_SLOTS);
  /** For each slot, one bit for each sample in it, which spares most look-ups. */
  #filter = new Array<number>(FEW_SLOTS).fill(0);
  #count = 0;
  #stride = STRIDE;

  /** Values from one list often share a prefix, so the samples come from the end of a start. */
  add(item: Item): void {
    const { start } = item;
    const byteAt = (at: number): number => start.charCodeAt(at) & 0xff;
    const last = start.length - SAMPLE_LENGTH;
    this.#stride = Math.min(this.#stride, last + 1);
    for (let offset = Math.max(last - STRIDE + 1, 0); offset <= last; offset++) {
      const word = byteAt(offset) | (byteAt(offset + 1) << 8) | (byteAt(offset + 2) << 16);
      this.#insert({ item, sample: hashOf(word), offset, next: undefined });
    }
    if (++this.#count === FEW_SLOTS) this.#grow();
  }

  search(text: string, budget: Budget, found: (at: number, item: Item) => void): void {
    const [slots, filter, stride] = [this.#slots, this.#filter, this.#stride];
    const mask = filter.length - 1;
    // Bytes are several times quicker to read than a string.
    const memory = memoryFor(text.length + 1);
    const last = memory.bytes.write(text, 'latin1') - SAMPLE_LENGTH;
    for (let at = 0; at <= last; at += stride) {
      const sample = hashOf(memory.words.getInt32(at, true));
      const slot = (sample >>> 5) & mask;
      if ((((filter[slot] as number) >>> sample) & 1) === 0) continue;
      for (let entry = slots[slot]; entry; entry = entry.next) {
        const start = at - entry.offset;
        budget.charge(entry.sample === sample ? 'member' : 'byte');
        if (entry.sample === sample && start >= 0 && text.startsWith(entry.item.start, start))
          found(start, entry.item);
      }
    }
    giveBack(memory);
  }

  #insert(entry: Entry<Item>): void {
    const slot = (entry.sample >>> 5) & (this.#filter.length - 1);
    entry.next = this.#slots[slot];
    this.#slots[slot] = entry;
    this.#filter[slot] = (this.#filter[slot] as number) | (1 << entry.sample);
  }

  #grow(): void {
    const crowded = this.#slots;
    this.#slots = new Array(MANY_SLOTS);
    this.#filter = new Array<number>(MANY_SLOTS).fill(0);
    for (const first of crowded)
      for (let entry = first; entry; entry = entry.next) this.#insert({ ...entry });
  }
}

/** A hash of a word's first three bytes. Its low five bits choose a bit, and the rest a slot. */
function hashOf(word: number): number {
  return Math.imul(word & 0xffffff, 0x9e3779b1) >>> 17;
}
