import type { Fields } from '../form/paths.ts';
import { endsWhere, Source } from '../source.ts';

export interface Field {
  readonly name: string;
  readonly value: string;
  readonly cut: boolean;
}

const LINE_END = endsWhere(/[\r\n]/);

/** The parts of a multipart body as the fields of a form. */
export class PartFields implements Fields {
  readonly count: number;
  readonly source: Source;
  readonly #parts: readonly Field[];
  /** Where each name starts, and then where the last one ends. */
  readonly #starts = [0];

  constructor(parts: readonly Field[]) {
    let names = '';
    for (const { name } of parts) {
      names += name;
      this.#starts.push(names.length);
    }
    this.count = parts.length;
    this.source = Source.ofText(names);
    this.#parts = parts;
  }

  nameStart(field: number): number {
    return this.#starts[field] as number;
  }

  nameEnd(field: number): number {
    return this.nameStart(field + 1);
  }

  nameOf(field: number): string {
    return (this.#parts[field] as Field).name;
  }

  valueAt(field: number): string {
    return (this.#parts[field] as Field).value;
  }

  isCut(field: number): boolean {
    return (this.#parts[field] as Field).cut;
  }

  /** Whether a name is one line with no cue. */
  hasPlainName(field: number): boolean {
    const end = this.nameEnd(field);
    return (
      this.source.readValue(this.nameStart(field), LINE_END, end) === end && this.source.isPlain
    );
  }
}
