import { InvalidArgumentError, Option } from 'commander';

export const dataFolder = () => new Option('--data <dir>', "the folder of the server's database").default('data');
export const language = () =>
  new Option('--lang <language>', 'the language of the output').choices(['en', 'da']).default('en');
export const json = () => new Option('--json', 'print it as JSON');

export const wholeNumber =
  (most: number, least = 0) =>
  (written: string) => {
    if (!/^\d+$/.test(written) || Number(written) < least || Number(written) > most)
      throw new InvalidArgumentError(`Expected a whole number from ${least} to ${most}.`);
    return Number(written);
  };

/** Collects the values of an option that may be given several times. */
export const repeated = (value: string, earlier: string[]) => [...earlier, value];
