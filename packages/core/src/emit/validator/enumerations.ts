import { describeChoices } from '@samm/runtime/validation/enumerations.ts'
import type { EntityInstance, ModelValue } from '../../model/elements.ts'
import { stringifyExactJson, type ExactJson } from '../../payload/exact-json.ts'
import { ExactNumber } from '../../payload/exact-number.ts'
import { allowsAnyOrder, distinctValues, listInstanceFields } from '../../payload/instances.ts'
import type { EnumShape, Shape } from '../../payload/shape.ts'
import { Shapes } from '../../payload/shapes.ts'
import { exactJsonOf } from '../../payload/value.ts'
import { declareCheck } from './conditions.ts'
import { printAsType } from './number-conditions.ts'
import { printAccess, type Script } from './script.ts'
import { PURE } from './syntax.ts'

/** Declares the checks of the Enumerations in one script. */
export class Enumerations {
  readonly #script: Script
  readonly #shapes = new Shapes()
  readonly #instanceTests = new Map<EntityInstance, string>()

  constructor(script: Script) {
    this.#script = script
  }

  /** The name of the function that checks a value. */
  declareCheck(shape: EnumShape, noun: string): string {
    const script = this.#script
    const values = distinctValues(shape, exactJsonOf)
    const members = values.map(exactJsonOf)
    if (shape.of.kind === 'scalar' && !members.some((member) => member instanceof ExactNumber)) {
      const expression = `${PURE} ${script.call('oneOf', script.printValue(members))}`
      const check = script.declareConstant('check', noun, expression)
      const subject = printAsType('value', shape.of, script)
      if (subject === 'value') return check
      return script.declareFunction('check', noun, `(value) { return ${check}(${subject}) }`)
    }

    const tests = values.map((value) => this.#declareValueTest(value, shape.of, noun))
    const list = script.declareConstant('testsFor', noun, `[${tests.join(', ')}]`)
    const expected = describeChoices(members.map((member) => stringifyExactJson(member)))
    const test = `${list}.some((test) => test(value))`
    return declareCheck(script, noun, [{ kind: 'enumeration', expected, test }])
  }

  #declareValueTest(value: ModelValue, shape: Shape, noun: string): string {
    if (value.kind === 'EntityInstance') return this.#declareInstanceTest(value)
    const test = this.#printComparison('value', exactJsonOf(value), shape)
    return this.#script.declareFunction('is', noun, this.#script.printTest([`return ${test}`]))
  }

  /** As in the schema, an instance may come with keys that its Entity does not know. */
  #declareInstanceTest(instance: EntityInstance): string {
    const known = this.#instanceTests.get(instance)
    if (known) return known
    const script = this.#script
    const tests = [script.call('isObject', 'value')]
    for (const { field, json, nested } of listInstanceFields(instance, this.#shapes, exactJsonOf)) {
      const subject = printAccess(field.key, script)
      if (json === undefined)
        tests.push(script.options.nullable ? `${subject} == null` : `${subject} === undefined`)
      else if (nested) tests.push(`${this.#declareInstanceTest(nested)}(${subject})`)
      else tests.push(this.#printComparison(subject, json, field.shape))
    }
    const code = script.printTest([`return ${tests.join(' &&\n  ')}`])
    const name = script.declareFunction('is', instance.name, code)
    this.#instanceTests.set(instance, name)
    return name
  }

  #printComparison(subject: string, json: ExactJson, shape: Shape): string {
    const script = this.#script
    const printed = script.printValue(json)
    if (allowsAnyOrder(json, shape)) return script.call('hasMembers', subject, printed)
    if (typeof json === 'object') return script.call('isEqual', subject, printed)
    const actual = shape.kind === 'scalar' ? printAsType(subject, shape, script) : subject
    return `${actual} === ${printed}`
  }
}
