import { asAmount, asText, type Entry } from '../input/entry.ts';
import { counted, grouped, type Note, type Notes } from '../terminal/notes.ts';

export interface Limits {
  readonly exchanges: number;
  /** Of what they hold, in bytes. */
  readonly size: number;
}

/** What waits for a RESPONSE. */
export const OPEN: Limits = { exchanges: 50_000, size: 32 * 2 ** 20 };
/** What is remembered at least, for a line that comes after its RESPONSE. */
export const ENDED: Limits = { exchanges: 10_000, size: 4 * 2 ** 20 };
/** What an item costs beside its text. */
const ITEM_BYTES = 100;
/** Among open exchanges that share an id, only the newest are searched. */
const MAX_NAMESAKES = 256;

/** Something that is kept of a line until its exchange is known. */
export interface Held {
  readonly time: number;
  readonly size: number;
  /** Bits that its exchange gathers. */
  readonly marks?: number;
}

export interface Exchange<Item extends Held> {
  readonly id: string;
  /** The process that wrote it. Services that pass an id on each have an exchange of their own. */
  readonly origin: string;
  /** Of its first line. */
  readonly time: number;
  /** The method and URI of its REQUEST, if that has been read. */
  request: string | undefined;
  hasResponse: boolean;
  isOpen: boolean;
  /** Set by the user of this class. Such an exchange is remembered apart from the many others. */
  isChosen: boolean;
  items: Item[];
  /** How many of the items it had when it ended. */
  heldAtEnd: number;
  marks: number;
  size: number;
}

/** The latest exchanges by id. Dropping a whole generation is far cheaper than one at a time. */
class Recent<Item extends Held> {
  hasForgotten = false;
  readonly #limits: Limits;
  #young = new Map<string, Exchange<Item>>();
  #old = new Map<string, Exchange<Item>>();
  #size = 0;

  constructor(limits: Limits) {
    this.#limits = limits;
  }

  get(id: string): Exchange<Item> | undefined {
    return this.#young.get(id) ?? this.#old.get(id);
  }

  add(exchange: Exchange<Item>): void {
    this.#young.set(exchange.id, exchange);
    this.grow(exchange.size);
  }

  delete(id: string): void {
    this.#young.delete(id);
    this.#old.delete(id);
  }

  grow(size: number): void {
    this.#size += size;
    if (this.#young.size < this.#limits.exchanges && this.#size < this.#limits.size) return;
    this.hasForgotten ||= this.#old.size > 0;
    this.#old = this.#young;
    this.#young = new Map();
    this.#size = 0;
  }
}

/**
 * Says which exchange each record belongs to, in bounded memory. An id alone does not: a client
 * may send one twice, a RESPONSE may have no REQUEST, and the app's lines may come before and after.
 */
export class Exchanges<Item extends Held> {
  /** Oldest first. */
  readonly #open = new Set<Exchange<Item>>();
  readonly #openById = new Map<string, Exchange<Item>[]>();
  readonly #chosen: Recent<Item>;
  readonly #others: Recent<Item>;
  readonly #limits: Limits;
  readonly #notes: Notes;
  readonly #abandon: (exchange: Exchange<Item>) => void;
  readonly #overflow: Note;
  #size = 0;

  /** `abandon` gets each exchange that is given up with no RESPONSE, at a limit or at the end. */
  constructor(
    notes: Notes,
    abandon: (exchange: Exchange<Item>) => void = () => {},
    limits = { open: OPEN, ended: ENDED },
  ) {
    this.#notes = notes;
    this.#abandon = abandon;
    this.#limits = limits.open;
    this.#chosen = new Recent(limits.ended);
    this.#others = new Recent(limits.ended);
    const bound = `${grouped(limits.open.exchanges)} exchanges or ${limits.open.size / 2 ** 20} MB`;
    this.#overflow = (count) =>
      `stopped waiting for the RESPONSE of ${counted(count, 'exchange')}, as more than ${bound} were open. Those may be incomplete or missing.`;
  }

  get hasForgotten(): boolean {
    return this.#others.hasForgotten || this.#chosen.hasForgotten;
  }

  /** Calls `use` with the record's exchange, which a RESPONSE then closes. */
  place(entry: Entry, use: (exchange: Exchange<Item>) => void): void {
    const exchange = this.#find(entry);
    if (entry.phase === 'request') {
      exchange.request = targetOf(entry);
      this.#grow(exchange, 2 * exchange.request.length);
    }
    if (entry.phase === 'response') exchange.hasResponse = true;
    use(exchange);
    if (exchange.isOpen && exchange.hasResponse) this.#close(exchange);
    if (this.#open.size > this.#limits.exchanges || this.#size > this.#limits.size) this.#shed();
  }

  hold(exchange: Exchange<Item>, item: Item): void {
    exchange.items.push(item);
    exchange.marks |= item.marks ?? 0;
    this.#grow(exchange, item.size + ITEM_BYTES);
  }

  /** Gives what the exchange holds, and holds it no longer. */
  take(exchange: Exchange<Item>): Item[] {
    const { items } = exchange;
    exchange.items = [];
    const size = items.reduce((sum, item) => sum + item.size + ITEM_BYTES, 0);
    exchange.size -= size;
    if (exchange.isOpen) this.#size -= size;
    return items;
  }

  end(): void {
    for (const exchange of this.#open) this.#abandon(exchange);
  }

  #find(entry: Entry): Exchange<Item> {
    const { id = '', phase, data } = entry;
    const origin = originOf(data);
    const all = this.#openById.get(id)?.slice(-MAX_NAMESAKES) ?? [];
    const own = all.filter((exchange) => exchange.origin === origin);
    const ended = this.#others.get(id) ?? this.#chosen.get(id);
    const unasked = own.findLast(({ request }) => request === undefined);
    if (phase === 'request') return unasked ?? this.#start(entry, origin, ended);
    if (phase !== 'response') {
      const late = ended?.origin === origin ? ended : undefined;
      return own.at(-1) ?? late ?? all.at(-1) ?? ended ?? this.#start(entry, origin);
    }
    const found = own.length > 1 ? askedFor(own, entry) : undefined;
    return found ?? unasked ?? own.at(-1) ?? this.#start(entry, origin, ended);
  }

  /** Lines that came after the id's last RESPONSE are this exchange's, if it had begun by then. */
  #start(entry: Entry, origin: string, ended?: Exchange<Item>): Exchange<Item> {
    const { id = '' } = entry;
    const exchange: Exchange<Item> = {
      id,
      origin,
      time: entry.time,
      request: undefined,
      hasResponse: false,
      isOpen: true,
      isChosen: false,
      items: [],
      heldAtEnd: 0,
      marks: 0,
      size: 0,
    };
    this.#open.add(exchange);
    const namesakes = this.#openById.get(id);
    if (namesakes) namesakes.push(exchange);
    else this.#openById.set(id, [exchange]);
    this.#grow(exchange, 2 * (id.length + origin.length));
    if (ended?.origin !== origin) return exchange;
    const began = startOf(entry);
    for (const item of this.take(ended).slice(ended.heldAtEnd)) {
      if (item.time >= began) this.hold(exchange, item);
    }
    return exchange;
  }

  #grow(exchange: Exchange<Item>, size: number): void {
    exchange.size += size;
    if (exchange.isOpen) this.#size += size;
    else this.#others.grow(size);
  }

  #close(exchange: Exchange<Item>): void {
    const { id, isChosen } = exchange;
    const namesakes = this.#openById.get(id) ?? [];
    if (namesakes.length === 1) this.#openById.delete(id);
    else namesakes.splice(namesakes.lastIndexOf(exchange), 1);
    this.#open.delete(exchange);
    this.#size -= exchange.size;
    exchange.isOpen = false;
    exchange.heldAtEnd = exchange.items.length;
    (isChosen ? this.#others : this.#chosen).delete(id);
    (isChosen ? this.#chosen : this.#others).add(exchange);
  }

  /** Gives up the oldest, and enough of them that it need not be done again at once. */
  #shed(): void {
    const { exchanges, size } = this.#limits;
    for (const exchange of this.#open) {
      if (this.#open.size <= 0.9 * exchanges && this.#size <= 0.9 * size) return;
      this.#notes.count(this.#overflow);
      this.#abandon(exchange);
      this.take(exchange);
      this.#close(exchange);
    }
  }
}

/** The exchange that a RESPONSE answers: the one for its URI that began when it says. */
function askedFor<Item extends Held>(
  candidates: readonly Exchange<Item>[],
  response: Entry,
): Exchange<Item> | undefined {
  const [target, began] = [targetOf(response), startOf(response)];
  const distance = ({ time }: Exchange<Item>): number => Math.abs(time - began);
  return candidates
    .filter(({ request }) => request === target)
    .sort((a, b) => distance(a) - distance(b))[0];
}

/** When the exchange of a REQUEST, a RESPONSE or an OUTGOING began. */
export function startOf({ time, data }: Entry): number {
  return Math.floor(time - (asAmount(data.latency) ?? 0));
}

function originOf({ hostname, pid }: Entry['data']): string {
  return `${asText(hostname)} ${asAmount(pid)}`;
}

function targetOf({ data }: Entry): string {
  return `${asText(data.method)} ${asText(data.uri)}`;
}

/** What a text takes in memory: V8 needs two bytes a character unless all are Latin-1. */
export function bytesOf(text: string): number {
  return /[^\0-\xff]/.test(text) ? 2 * text.length : text.length;
}

/** Whether a record belongs to no exchange. */
export function isLoose({ id, phase }: Entry): boolean {
  return id === undefined && phase !== 'request' && phase !== 'response';
}
