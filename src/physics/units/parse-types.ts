// The parser of parse.ts and names.ts, for the compiler. It finds the dimension, and not the scale.
// A step gives what it read with the rest of the text, or else a `Failure`.
import type { Multiplied, NoTallies, Raised, Spelt, TalliesOf } from './exponent-types.js';
import type {
  ALIASES,
  PREFIX_WORDS,
  PREFIXABLE,
  PREFIXES,
  SUPERSCRIPTS,
  UNPREFIXED,
  WORDS,
} from './table.js';

export type Failure = { unknown: string } | { refused: 'malformed' | 'ambiguous' };
export type Malformed = { refused: 'malformed' };

export type Rows = typeof PREFIXABLE & typeof UNPREFIXED;
export type SymbolName = keyof Rows;
export type PrefixableName = keyof typeof PREFIXABLE;
export type AliasName = keyof typeof ALIASES;
export type WordName = keyof typeof WORDS;
export type Prefix = keyof typeof PREFIXES;
export type PrefixWord = keyof typeof PREFIX_WORDS;

export type SymbolOfWord<Word> = Word extends WordName
  ? (typeof WORDS)[Word]
  : Word extends `${infer Singular extends WordName}s`
    ? (typeof WORDS)[Singular]
    : never;

export type AfterPrefixWord<Name, Word = PrefixWord> = Word extends string
  ? Name extends `${Word}${infer Rest}`
    ? SymbolOfWord<Rest> & PrefixableName
    : never
  : never;

export type SymbolOf<Name> = Name extends SymbolName
  ? Name
  : Name extends AliasName
    ? (typeof ALIASES)[Name]
    : [SymbolOfWord<Name>] extends [never]
      ? Name extends `${infer First}${infer Rest}`
        ? [First, Rest] extends [Prefix, PrefixableName]
          ? Rest
          : Name extends `da${infer Symbol extends PrefixableName}`
            ? Symbol
            : AfterPrefixWord<Name>
        : never
      : SymbolOfWord<Name>;

/** The dimension of the unit of this name, or `never`. */
export type Lookup<Name> =
  SymbolOf<Name> extends infer Symbol extends SymbolName ? Rows[Symbol][1] : never;

export type Digit = '0' | '1' | '2' | '3' | '4' | '5' | '6' | '7' | '8' | '9';
export type Superscript = keyof typeof SUPERSCRIPTS;
export type Delimiter =
  Digit | Superscript | ' ' | '*' | '.' | '/' | '^' | '(' | ')' | '+' | '-' | '·';

export type Unspaced<Text> = Text extends ` ${infer Rest}` ? Unspaced<Rest> : Text;

export type TakeName<Text, Name extends string = ''> = Text extends `${infer First}${infer Rest}`
  ? First extends Delimiter
    ? [Name, Text]
    : TakeName<Rest, `${Name}${First}`>
  : [Name, ''];

/** A name, or two words that are one name. */
export type TakeFullName<Text> =
  TakeName<Text> extends [infer First extends 'deg' | 'degree' | 'degrees', ` ${infer After}`]
    ? TakeName<After> extends [infer Second extends string, infer Rest]
      ? `${First}_${Second}` extends AliasName
        ? [`${First}_${Second}`, Rest]
        : TakeName<Text>
      : never
    : TakeName<Text>;

export type TakeDigits<Text, Read extends string> = Text extends `${infer First}${infer Rest}`
  ? First extends Digit
    ? TakeDigits<Rest, `${Read}${First}`>
    : [Read, Text]
  : [Read, ''];

/** Digits with an optional sign, or `false`. */
export type TakeInteger<Text> = Text extends `${infer First}${infer Rest}`
  ? First extends Digit
    ? TakeDigits<Rest, First>
    : First extends '+' | '-'
      ? Rest extends `${Digit}${string}`
        ? TakeDigits<Rest, First>
        : false
      : false
  : false;

export type TakeDecimal<Text> =
  TakeInteger<Text> extends [infer Whole extends string, `.${infer Rest}`]
    ? Rest extends `${Digit}${string}`
      ? TakeDigits<Rest, `${Whole}.`>
      : TakeInteger<Text>
    : TakeInteger<Text>;

export type IsZero<Digits> = Digits extends `${'0' | '.'}${infer Rest}`
  ? IsZero<Rest>
  : Digits extends ''
    ? true
    : false;

export type TakeNumber<Text> =
  TakeDecimal<Text> extends [infer Digits, infer Rest]
    ? IsZero<Digits> extends true
      ? Malformed
      : Rest extends `${'e' | 'E'}${infer Power}`
        ? [NoTallies, TakeInteger<Power> extends [string, infer After] ? After : Rest]
        : [NoTallies, Rest]
    : never;

export type TakeRaised<
  Text,
  Read extends string,
> = Text extends `${infer First extends Exclude<Superscript, '⁻'>}${infer Rest}`
  ? TakeRaised<Rest, `${Read}${(typeof SUPERSCRIPTS)[First]}`>
  : Read extends '-'
    ? Malformed
    : [Read, Text];

/** What follows `^` or `**`. */
export type TakeMarked<Text> = Text extends `(${infer Inside})${infer Rest}`
  ? TakeDecimal<Inside> extends [string, infer After]
    ? After extends ''
      ? [Inside, Rest]
      : After extends `/${infer Under}`
        ? [TakeDigits<Under, ''>, IsZero<Under>] extends [[string, ''], false]
          ? [Inside, Rest]
          : Malformed
        : Malformed
    : Malformed
  : TakeDecimal<Text> extends false
    ? Malformed
    : TakeDecimal<Text>;

/** The exponent is '' if there is none. */
export type TakeExponent<Text, IsNumber> = Text extends `${infer First}${infer Rest}`
  ? First extends ' ' | '/' | ')'
    ? ['', Text]
    : First extends '^'
      ? TakeMarked<Rest>
      : Text extends `**${infer After}`
        ? TakeMarked<After>
        : First extends Superscript
          ? TakeRaised<Rest, (typeof SUPERSCRIPTS)[First]>
          : false extends IsNumber
            ? TakeInteger<Text> extends false
              ? ['', Text]
              : TakeInteger<Text>
            : ['', Text]
  : ['', ''];

export type TakeFactor<Text> = Text extends `(${infer Inside}`
  ? TakeProduct<Unspaced<Inside>, '1', 'start'> extends infer Group
    ? Group extends [infer Value, infer After]
      ? After extends `)${infer Rest}`
        ? [Value, Rest]
        : Malformed
      : Group
    : never
  : TakeFullName<Text> extends [infer Name, infer Rest]
    ? Name extends ''
      ? Malformed
      : [Lookup<Name>] extends [never]
        ? { unknown: Name }
        : [Lookup<Name>, Rest]
    : never;

/** A lone name stays a dimension, since only then does it keep an offset. The rest are tallies. */
export type Joined<Product, Joint, Factor, Exponent> = Joint extends 'start'
  ? Exponent extends ''
    ? Factor
    : Raised<TalliesOf<Factor>, Exponent>
  : Multiplied<
      TalliesOf<Product>,
      Raised<
        Raised<TalliesOf<Factor>, Exponent extends '' ? '1' : Exponent>,
        Joint extends 'over' ? '-1' : '1'
      >
    >;

export type TakeProduct<Text, Product, Joint> = Joint extends 'times'
  ? AfterFactor<TakeFactor<Text>, Product, Joint, false>
  : Text extends `${Digit}${string}`
    ? AfterFactor<TakeNumber<Text>, Product, Joint, true>
    : AfterFactor<TakeFactor<Text>, Product, Joint, false>;

export type AfterFactor<Taken, Product, Joint, IsNumber> = Taken extends [infer Factor, infer After]
  ? TakeExponent<After, IsNumber> extends [infer Exponent, infer Rest]
    ? AfterPower<
        Unspaced<Rest>,
        Joined<Product, Joint, Factor, Exponent>,
        Joint,
        Rest extends ` ${string}` ? true : IsNumber
      >
    : Malformed
  : Taken;

export type AfterPower<Text, Product, Joint, IsApart> = Text extends '' | `)${string}`
  ? [Product, Text]
  : Text extends `/${infer Rest}`
    ? TakeProduct<Unspaced<Rest>, Product, 'over'>
    : Text extends `${'*' | '.' | '·'}${infer Rest}`
      ? Joint extends 'over'
        ? { refused: 'ambiguous' }
        : TakeProduct<Unspaced<Rest>, Product, 'times'>
      : IsApart extends false
        ? Malformed
        : Joint extends 'over'
          ? { refused: 'ambiguous' }
          : TakeProduct<Text, Product, 'times'>;

/** The dimension of a unit, or a `Failure`. Text that is not a literal has the dimension `string`. */
export type Parsed<Text extends string> = Text extends SymbolName
  ? Rows[Text][1]
  : {} extends Record<Text, 0>
    ? string
    : Unspaced<Text> extends ''
      ? '1'
      : TakeProduct<Unspaced<Text>, '1', 'start'> extends infer Taken
        ? Taken extends [infer Product, infer Rest]
          ? Rest extends ''
            ? Spelt<Product>
            : Malformed
          : Taken
        : never;
