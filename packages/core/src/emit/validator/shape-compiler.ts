import { counted } from '../../diagnostics/counted.ts'
import type { Property } from '../../model/elements.ts'
import type {
  ArrayShape,
  EitherShape,
  EntityObject,
  EntityShape,
  Field,
  ObjectShape,
  ScalarShape,
  Shape,
  TextShape,
} from '../../payload/shape.ts'
import { declareCheck, type Condition } from './conditions.ts'
import { Enumerations } from './enumerations.ts'
import { listNumberConditions } from './number-conditions.ts'
import { printAccess, type HelperName, type Script } from './script.ts'
import { printBlock, PURE, quoted } from './syntax.ts'
import { listLanguageConditions, listStringConditions } from './string-conditions.ts'

/** The functions for one shape, by name. */
export interface Compiled {
  /** Says quickly whether a value is valid. A scalar needs none: its inspector is as quick. */
  readonly test?: string
  /** Finds all faults of a value. See `Inspector` among the helpers. */
  readonly inspector: string
}

/** JavaScript that is truthy if `subject` is not valid. */
const printFails = ({ test, inspector }: Compiled, subject: string): string =>
  test ? `!${test}(${subject})` : `${inspector}(${subject})`

const holdsObjects = ({ shape }: Field): boolean =>
  shape.kind === 'entity' || shape.kind === 'array' || shape.kind === 'either'

/** Declares the functions for shapes. Each shape is compiled once, so the code stays linear. */
export class ShapeCompiler {
  readonly #script: Script
  readonly #enumerations: Enumerations
  readonly #shapes = new Map<Shape, Compiled>()
  readonly #objects = new Map<ObjectShape, Required<Compiled>>()
  /** Objects are named first and declared later, so that they can lead back to each other. */
  readonly #undeclared: (ObjectShape | EntityObject)[] = []

  constructor(script: Script) {
    this.#script = script
    this.#enumerations = new Enumerations(script)
  }

  /** The arguments of `createValidator`, for an object or for the value of one Property. */
  compilePayload(payload: ObjectShape | Field): [test: string, ...others: string[]] {
    const checks =
      'fields' in payload ? this.#compileOuterObject(payload) : this.#compileOutput(payload)
    for (const object of this.#undeclared) this.#declareObject(object)
    this.#undeclared.length = 0
    return checks
  }

  #compileOuterObject(object: ObjectShape): [string, string] {
    const { test, inspector } = this.#nameObject(object)
    return [test, inspector]
  }

  #compileOutput(field: Field): [string, string, string] {
    const script = this.#script
    const fails = printFails(this.#compileShape(field.shape, field.property.name), 'value')
    const statements = [`if (${fails}) return false`, 'return true']
    if (this.#allowsNull(field)) statements.unshift('if (value === null) return true')
    const test = this.#declareTest(field.property.name, statements)
    return [test, this.#printFieldInspector(field), printProperty(field.property, script)]
  }

  #nameObject(object: ObjectShape): Required<Compiled> {
    const known = this.#objects.get(object)
    if (known) return known
    const { name } = object.owner
    const compiled = {
      test: this.#script.claim('is', name),
      inspector: this.#script.claim('inspect', name),
    }
    this.#objects.set(object, compiled)
    this.#undeclared.push(object)
    return compiled
  }

  #declareObject(object: ObjectShape | EntityObject): void {
    const script = this.#script
    const { test, inspector } = this.#nameObject(object)
    const parent = 'parent' in object && object.parent ? this.#nameObject(object.parent) : undefined

    const statements = [`if (!${script.call('isObject', 'value')}) return false`]
    if (parent) statements.push(`if (!${parent.test}(value)) return false`)
    for (const field of object.ownFields) statements.push(this.#printFieldTest(field))
    script.add(`function ${test}${script.printTest([...statements, 'return true'])}`)

    const fields = object.ownFields.map((field) => `${this.#printField(field)},`)
    if (parent) fields.unshift(`...${parent.inspector}.fields(),`)
    const type = script.annotate(() => script.use('ObjectInspector'))
    const expression = script.call('objectOf', `() => ${printBlock('[', fields, ']')}`)
    script.add(`const ${inspector}${type} = ${PURE} ${expression}`, { early: true })
  }

  #allowsNull({ optional }: Field): boolean {
    return optional && this.#script.options.nullable
  }

  #printFieldTest(field: Field): string {
    const subject = printAccess(field.key, this.#script)
    const fails = printFails(this.#compileShape(field.shape, field.property.name), subject)
    if (!field.optional) return `if (${fails}) return false`
    const isPresent = this.#allowsNull(field) ? `${subject} != null` : `${subject} !== undefined`
    return `if (${isPresent} && ${fails}) return false`
  }

  #printFieldInspector(field: Field): string {
    const { inspector } = this.#compileShape(field.shape, field.property.name)
    if (!this.#allowsNull(field)) return inspector
    return `${PURE} ${this.#script.call('orNull', inspector)}`
  }

  #printField(field: Field): string {
    const { key, property, optional } = field
    const urn = urnOfProperty(property)
    // Most Properties have the name of their key, so that their namespace says all.
    const origin =
      key === property.name && urn?.endsWith(`#${key}`)
        ? this.#script.declareConstant('namespace', '', quoted(urn.slice(0, -key.length)))
        : printProperty(property, this.#script)
    const parts = [quoted(key), this.#printFieldInspector(field), origin]
    if (optional) parts.push('true')
    return `[${parts.join(', ')}]`
  }

  /** `outerName` is for a shape that has no Characteristic to be named after. */
  #compileShape(shape: Shape, outerName: string): Compiled {
    const known = this.#shapes.get(shape)
    if (known) return known
    const compiled = this.#compileByKind(shape, shape.characteristic?.name ?? `${outerName}Member`)
    this.#shapes.set(shape, compiled)
    return compiled
  }

  #compileByKind(shape: Shape, name: string): Compiled {
    switch (shape.kind) {
      case 'scalar':
        return { inspector: declareCheck(this.#script, name, this.#listConditions(shape)) }
      case 'enum':
        return { inspector: this.#enumerations.declareCheck(shape, name) }
      case 'text':
        return this.#compileTexts(shape, name)
      case 'array':
        return this.#compileArray(shape, name)
      case 'either':
        return this.#compileEither(shape, name)
      case 'entity':
        return this.#compileEntity(shape)
    }
  }

  #listConditions(shape: ScalarShape): Condition[] {
    if (shape.json === 'number') return listNumberConditions(shape, this.#script)
    if (shape.json === 'string') return listStringConditions(shape.type, shape.facets, this.#script)
    return [{ kind: 'type', expected: 'true or false', test: 'typeof value === "boolean"' }]
  }

  #compileTexts({ facets }: TextShape, name: string): Compiled {
    const script = this.#script
    const onLanguages = listLanguageConditions(facets, script)
    const checkLanguages = declareCheck(script, `${name}Languages`, onLanguages, 'object')
    const checkText = declareCheck(script, name, listStringConditions('string', facets, script))
    const test = this.#declareTest(name, [
      `if (!${script.call('isObject', 'value')} || ${checkLanguages}(value)) return false`,
      `for (const tag in value) if (${checkText}(value[tag])) return false`,
      'return true',
    ])
    return { test, inspector: this.#declareInspector(name, 'textsOf', checkLanguages, checkText) }
  }

  #compileArray(shape: ArrayShape, name: string): Compiled {
    const script = this.#script
    const member = this.#compileShape(shape.items, name)
    const onLength = listLengthConditions(shape)
    const checkLength =
      onLength.length > 0 && declareCheck(script, `${name}Length`, onLength, 'unknown[]')
    const checkUnique = shape.unique && this.#declareUniqueCheck()

    const statements = ['if (!Array.isArray(value)) return false']
    if (checkLength) statements.push(`if (${checkLength}(value)) return false`)
    statements.push(`for (const member of value) if (${printFails(member, 'member')}) return false`)
    statements.push(
      checkUnique ? `return value.length < 2 || !${checkUnique}(value)` : 'return true',
    )

    const checks = [member.inspector]
    if (checkLength || checkUnique) checks.push(checkLength || 'undefined')
    if (checkUnique) checks.push(checkUnique)
    return {
      test: this.#declareTest(name, statements),
      inspector: this.#declareInspector(name, 'arrayOf', ...checks),
    }
  }

  #declareUniqueCheck(): string {
    const script = this.#script
    const expression = `${PURE} ${script.call('uniqueness', String(script.options.nullable))}`
    return script.declareConstant('check', 'unique', expression)
  }

  #compileEither(shape: EitherShape, name: string): Compiled {
    const script = this.#script
    const left = this.#compileShape(shape.left, name)
    const right = this.#compileShape(shape.right, name)
    const test = this.#declareTest(name, [
      `if (!${script.call('isObject', 'value')}) return false`,
      `if (!${script.call('hasOneSide', 'value')}) return false`,
      'const { left, right } = value',
      `return !(left === undefined ? ${printFails(right, 'right')} : ${printFails(left, 'left')})`,
    ])
    const inspector = this.#declareInspector(name, 'eitherOf', left.inspector, right.inspector)
    return { test, inspector }
  }

  #compileEntity({ object, variants }: EntityShape): Compiled {
    if (variants.length < 2) return this.#nameObject(variants[0] ?? object)
    const name = `Any${object.owner.name}`
    const choices = variants.map((variant) => this.#nameObject(variant))

    const statements = choices.map(({ test }) => `if (${test}(value)) return true`)
    let test = this.#declareTest(name, [...statements, 'return false'])
    // Each variant walks the same children, so a recursion would take exponential time otherwise.
    if (variants.some(({ fields }) => fields.some(holdsObjects)))
      test = this.#declareTest(name, [`return ${this.#script.call('remember', test, 'value')}`])

    const inspectors = choices.map(({ inspector }) => inspector)
    return {
      test,
      inspector: this.#declareInspector(name, 'nearestOf', `[${inspectors.join(', ')}]`),
    }
  }

  #declareTest(name: string, statements: readonly string[]): string {
    return this.#script.declareFunction('is', name, this.#script.printTest(statements))
  }

  #declareInspector(name: string, helper: HelperName, ...args: readonly string[]): string {
    const expression = `${PURE} ${this.#script.call(helper, ...args)}`
    return this.#script.declareConstant('inspect', name, expression)
  }
}

function listLengthConditions({ minItems, maxItems }: ArrayShape): Condition[] {
  const conditions: Condition[] = []
  if (minItems) {
    const expected = `an array of at least ${counted(minItems, 'member')}`
    conditions.push({ kind: 'length', expected, test: `value.length >= ${minItems}` })
  }
  if (maxItems !== undefined) {
    const expected = `an array of at most ${counted(maxItems, 'member')}`
    conditions.push({ kind: 'length', expected, test: `value.length <= ${maxItems}` })
  }
  return conditions
}

/** An anonymous Property stands for the abstract one that it extends. */
const urnOfProperty = (property: Property): string | undefined =>
  property.urn ?? property.extends?.urn

function printProperty(property: Property, script: Script): string {
  const urn = urnOfProperty(property)
  return script.printValue({ name: property.name, ...(urn && { urn }) })
}
