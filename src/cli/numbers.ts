import { InvalidArgumentError } from 'commander';

/** Reads an option's whole number. `1e6`, `1_000_000` and `0x10` are accepted. */
export function wholeNumber(min: number, max: number): (text: string) => number {
  return (text) => {
    const number = text.trim() === '' ? NaN : Number(text.replaceAll('_', ''));
    if (Number.isInteger(number) && number >= min && number <= max) return number;
    throw new InvalidArgumentError(`It must be a whole number from ${min} to ${max}.`);
  };
}
