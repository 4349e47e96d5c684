// Arithmetic on dimensions, for the compiler. An exponent is a tally of halves, 'p' for each
// positive and 'n' for each negative one, so that adding is joining text. Whole exponents reach
// 12 and halves 11/2; any other is '?', which spreads, and ends as the dimension `string`.
import type { BASES } from './table.js';

/** A tally for each base unit. */
export type Tallies = readonly string[];
export type NoTallies = ['', '', '', '', '', '', '', ''];

export interface Repeated<S extends string> {
  '0': '';
  '1': S;
  '2': `${S}${S}`;
  '3': `${S}${S}${S}`;
  '4': `${S}${S}${S}${S}`;
  '5': `${S}${S}${S}${S}${S}`;
  '6': `${S}${S}${S}${S}${S}${S}`;
  '7': `${S}${S}${S}${S}${S}${S}${S}`;
  '8': `${S}${S}${S}${S}${S}${S}${S}${S}`;
  '9': `${S}${S}${S}${S}${S}${S}${S}${S}${S}`;
  '10': `${S}${S}${S}${S}${S}${S}${S}${S}${S}${S}`;
  '11': `${S}${S}${S}${S}${S}${S}${S}${S}${S}${S}${S}`;
  '12': `${S}${S}${S}${S}${S}${S}${S}${S}${S}${S}${S}${S}`;
}

export type Count = keyof Repeated<''>;
export type OddCount = '1' | '3' | '5' | '7' | '9' | '11';

/** The tally of each exponent, as a dimension spells it. */
export type TallyOf = { '': 'pp' } & {
  [N in Exclude<Count, '0' | '1'>]: Repeated<'pp'>[N];
} & { [N in Exclude<Count, '0'> as `-${N}`]: Repeated<'nn'>[N] } & {
  [N in OddCount as `^(${N}/2)`]: Repeated<'p'>[N];
} & { [N in OddCount as `^(-${N}/2)`]: Repeated<'n'>[N] };
export type Spelling = keyof TallyOf;
export type SpellingOf = { [S in Spelling as TallyOf[S]]: S };
export type Tally = keyof SpellingOf;

export type TallyIn<
  Spaced,
  Base extends string,
> = Spaced extends `${string} ${Base}${infer Exponent} ${string}`
  ? Exponent extends Spelling
    ? TallyOf[Exponent]
    : Exponent extends `ol${string}` // The m of mol.
      ? ''
      : '?'
  : '';

export type TalliesIn<Spaced, Bases extends readonly string[] = typeof BASES> = {
  [K in keyof Bases]: TallyIn<Spaced, Bases[K]>;
};

/** Inside a product, a degree is a kelvin. */
export type InSteps<D> = D extends 'degC' | 'delta_degC' ? 'K' : D;

/** The tallies of a dimension, or of tallies. */
export type TalliesOf<D> = D extends string ? TalliesIn<` ${InSteps<D> & string} `> : D;

export type Term<Base extends string, T> = T extends ''
  ? ''
  : T extends Tally
    ? ` ${Base}${SpellingOf[T]}`
    : '?';

/** The dimension that tallies stand for. */
export type Spelt<T> = T extends Tallies
  ? Trimmed<`${Term<'kg', T[0]>}${Term<'m', T[1]>}${Term<'s', T[2]>}${Term<'A', T[3]>}${Term<'K', T[4]>}${Term<'mol', T[5]>}${Term<'cd', T[6]>}${Term<'rad', T[7]>}`>
  : T;

export type Trimmed<Text> = Text extends `${string}?${string}`
  ? string
  : Text extends ` ${infer Rest}`
    ? Rest
    : '1';

export type Cancelled<T> = T extends `${string}?${string}`
  ? '?'
  : T extends `${infer Left}pn${infer Right}`
    ? Cancelled<`${Left}${Right}`>
    : T extends `${infer Left}np${infer Right}`
      ? Cancelled<`${Left}${Right}`>
      : T;

export type Multiplied<A, B> = [A, B] extends [infer X extends Tallies, infer Y extends Tallies]
  ? [
      Cancelled<`${X[0]}${Y[0]}`>,
      Cancelled<`${X[1]}${Y[1]}`>,
      Cancelled<`${X[2]}${Y[2]}`>,
      Cancelled<`${X[3]}${Y[3]}`>,
      Cancelled<`${X[4]}${Y[4]}`>,
      Cancelled<`${X[5]}${Y[5]}`>,
      Cancelled<`${X[6]}${Y[6]}`>,
      Cancelled<`${X[7]}${Y[7]}`>,
    ]
  : never;

export type Negated<T> = T extends `p${infer Rest}`
  ? `n${Negated<Rest>}`
  : T extends `n${infer Rest}`
    ? `p${Negated<Rest>}`
    : T;

export type Divided<T, By extends Count, Done extends string = ''> = T extends ''
  ? Done
  : T extends `${Repeated<'p'>[By]}${infer Rest}`
    ? Divided<Rest, By, `${Done}p`>
    : T extends `${Repeated<'n'>[By]}${infer Rest}`
      ? Divided<Rest, By, `${Done}n`>
      : '?';

export interface Decimals {
  '0.25': '1/4';
  '0.5': '1/2';
  '0.75': '3/4';
  '1.5': '3/2';
  '2.5': '5/2';
  '3.5': '7/2';
}

export type Scaled<T, By> = T extends ''
  ? ''
  : T extends Tally
    ? By extends Count
      ? Repeated<T>[By]
      : By extends `-${infer Size}`
        ? Scaled<Negated<T>, Size>
        : By extends `${infer Over extends Count}/${infer Under extends Exclude<Count, '0'>}`
          ? Divided<Repeated<T>[Over], Under>
          : By extends keyof Decimals
            ? Scaled<T, Decimals[By]>
            : By extends `+${infer Size}` | `${infer Size}.0`
              ? Scaled<T, Size>
              : '?'
    : '?';

/** Tallies to the power `By`, which is text such as '2', '-1', '0.5' or '1/3'. */
export type Raised<T, By> = By extends '1' ? T : { [K in keyof T]: Scaled<T[K], By> };
