import type { LenientValidator, Validator } from '@samm/runtime/validation.ts'
import type { Aspect } from '../../model/elements.ts'
import { isJsonObject, toPlainJson } from '../../payload/exact-json.ts'
import {
  compareNumbers,
  ExactNumber,
  fitsDigits,
  isAnyNumber,
  isWholeNumber,
  readNumber,
} from '../../payload/exact-number.ts'
import type { Json } from '../../payload/shape.ts'
import { printFunctionBody } from './module.ts'

interface MemberValidators<Each> {
  readonly operations: Readonly<Record<string, { readonly input: Each; readonly output?: Each }>>
  readonly events: Readonly<Record<string, Each>>
}

/** The validators of an Aspect, as its `/validator` module has them. */
export interface AspectValidator extends Validator<Json>, MemberValidators<Validator<Json>> {
  /** Refuses only what would make the TypeScript type untrue, and warns of all other issues. */
  readonly lenient: LenientValidator<Json> & MemberValidators<LenientValidator<Json>>
}

/** A command lists more issues than a server should. */
export const MOST_ISSUES_OF_A_FILE = 10_000

/** What a script needs for `ExactNumber`s. Those with the name of a helper stand in for it. */
const EXACT_HELPERS = {
  compareNumbers,
  readNumber,
  toPlainJson,
  isObject: isJsonObject,
  isNumber: isAnyNumber,
  isFiniteNumber: (value: unknown) => value instanceof ExactNumber || Number.isFinite(value),
  isInteger: isWholeNumber,
  fitsFixedPoint: fitsDigits,
  MOST_ISSUES: MOST_ISSUES_OF_A_FILE,
}

/** Runs the same code as the module has. */
export function runValidator(aspect: Aspect, nullable: boolean): AspectValidator {
  return new Function(printFunctionBody(aspect, { nullable }))() as AspectValidator
}

/** The validators for payload files. They take what `parseExactJson` gives, and see every digit. */
export function runExactValidator(aspect: Aspect, nullable: boolean): AspectValidator {
  const provided = Object.keys(EXACT_HELPERS)
  const body = printFunctionBody(aspect, { nullable, exact: true, provided })
  return new Function(...provided, body)(...Object.values(EXACT_HELPERS)) as AspectValidator
}
