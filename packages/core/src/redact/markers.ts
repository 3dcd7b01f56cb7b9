export const REDACTED = '[REDACTED]';
export const MASKED = '*****';
export const TRUNCATED = '...[TRUNCATED]...';

/** Stands for something that could not be filtered with certainty. */
export function withheld(reason: string): string {
  return `[WITHHELD: ${reason}]`;
}

/** Ends a body that was shown up to a fault in its syntax. */
export function malformed(syntax: string, offset: number): string {
  return `...[MALFORMED ${syntax} at offset ${offset}]`;
}
