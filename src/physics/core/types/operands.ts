// What an elementwise operation takes.
import type { DimsAfter, FitProblem } from '../../../array/types/arithmetic.js';
import type { Typed, ValueIn } from '../../../array/types/typed.js';
import type { ArithmeticProblem } from '../../../array/types/values.js';
import type { Checked, Or } from '../../../dims/checked.js';
import type { IsAny } from '../../../dims/exact.js';
import type { OperationName } from '../../../kernels/operations.js';
import type { OperandUnitProblem } from '../../units/types.js';
import type { MixedVectors } from '../wording.js';
import type { AnyPhysical } from './any.js';
import type {
  AsArray,
  ComponentOf,
  DimensionOf,
  Member,
  OfFamily,
  OutputsOf,
  ScalarsOf,
} from './nest.js';
import type { SizeOf } from './operating.js';

/** Refuses units that the operation can't take. An absent operand has nothing to refuse. */
export type UnitsProblem<Name extends OperationName, A, B> = [
  DimensionOf<ScalarsOf<A | B>>,
] extends [undefined]
  ? never
  : B extends null | undefined
    ? never
    : AxisProblem<
        Name,
        OutputsOf<A>,
        OutputsOf<B>,
        [SizeOf<OutputsOf<A | B>>] extends [never]
          ? 'x'
          : 3 extends SizeOf<OutputsOf<A | B>>
            ? 'x' | 'y' | 'z'
            : 'x' | 'y'
      >;

export type AxisProblem<Name extends OperationName, A, B, Axis> = Axis extends 'x' | 'y' | 'z'
  ? OperandUnitProblem<Name, DimensionOf<ComponentOf<A, Axis>>, DimensionOf<ComponentOf<B, Axis>>>
  : never;

/** Refuses a 2-D vector beside a 3-D one. */
export type SizeProblem<A, B> = [SizeOf<OutputsOf<A>>, SizeOf<OutputsOf<B>>] extends [
  infer Own extends number,
  infer Other extends number,
]
  ? [Own] extends [never]
    ? never
    : [Other] extends [never]
      ? never
      : [Own & Other] extends [never]
        ? MixedVectors<Own, Other>
        : never
  : never;

/** Refuses strings and dates, such as `idxmin` gives, as the core does. */
export type ValuesProblem<Name, S> =
  S extends OfFamily<'uncertain' | 'vector' | 'function'>
    ? Name extends 'eq' | 'ne' | 'lt' | 'le' | 'gt' | 'ge' | 'where' | 'count'
      ? never
      : ArithmeticProblem<
          S['~types']['value'],
          Name extends 'isNaN' | 'fillNaN' | 'min' | 'max' ? 'string' : 'string' | 'date'
        >
    : never;

/** The `this` of the method `Name`, whose units are judged with its operands. */
export type Computing<Name, S> = Checked<S, ValuesProblem<Name, S>>;

/** The `this` of the operation `Name`, which takes no operand. */
export type Receiver<Name extends OperationName, S extends Typed> = Checked<
  S,
  Or<ValuesProblem<Name, S>, OwnProblem<Name, DimensionOf<ScalarsOf<S>>>>
>;

export type OwnProblem<Name extends OperationName, U> = U extends string
  ? OperandUnitProblem<Name, U, undefined>
  : never;

/** The operand `B` of `S`, one of `Operands`. `Problem` is that of its unit. */
export type PhysicalOperand<B, S extends Typed, Operands, O, Problem, Also = never> = Checked<
  B,
  OperandProblem<B, S, Operands, O, Problem, Also>
>;

export type OperandProblem<B, S extends Typed, Operands, O, Problem, Also = never> =
  IsAny<B> extends true
    ? never
    : [B] extends [number | boolean | Member | Also]
      ? Or<
          Or<
            ArithmeticProblem<ValueIn<AsArray<B>>>,
            FitProblem<AsArray<B>, DimsAfter<S, Operands, O>, O>
          >,
          Or<SizeProblem<S, B>, Problem>
        >
      : number | AnyPhysical;

/** The one operand of the operation `Name`. */
export type OperandOf<
  Name extends OperationName,
  S extends Typed,
  B,
  O = undefined,
> = PhysicalOperand<B, S, [AsArray<B>], O, UnitsProblem<Name, S, B>>;

/** `B`, which is one of the two operands `First` and `Second`, and has the unit of `S`. */
export type Alike<
  Name extends OperationName,
  B,
  S extends Typed,
  First,
  Second,
  O = undefined,
> = PhysicalOperand<
  B,
  S,
  [AsArray<First>, AsArray<Second>],
  O,
  UnitsProblem<Name, S, B>,
  null | undefined
>;

export type MaskOf<B, S extends Typed, Other, O = undefined> = PhysicalOperand<
  B,
  S,
  [AsArray<B>, AsArray<Other>],
  O,
  never
>;
