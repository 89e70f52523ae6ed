import type { Aspect } from '../../model/elements.ts'
import {
  DOCS,
  printEventsType,
  printLenientType,
  printOperationsType,
  printType,
} from './declarations.ts'
import { Script, type ScriptOptions } from './script.ts'
import { ShapeCompiler } from './shape-compiler.ts'
import { listSubjects, type Subject, type Subjects } from './subjects.ts'
import { printBlock, printKey, PURE } from './syntax.ts'

/** Prints the expressions that make the validators of an Aspect, all of one kind. */
class ValidatorPrinter {
  readonly #script: Script
  readonly #compiler: ShapeCompiler
  readonly #factory: 'createValidator' | 'createLenientValidator'

  constructor(
    script: Script,
    compiler: ShapeCompiler,
    factory: 'createValidator' | 'createLenientValidator',
  ) {
    this.#script = script
    this.#compiler = compiler
    this.#factory = factory
  }

  printValidator(subject: Subject): string {
    const type = this.#script.options.format === 'ts' ? `<${printType(subject)}>` : ''
    const checks = this.#compiler.compilePayload(subject.shape)
    return `${PURE} ${this.#script.use(this.#factory)}${type}(${checks.join(', ')})`
  }

  printOperations({ operations }: Subjects): string {
    const members = operations.map(({ key, input, output }) => {
      const sides = [`input: ${this.printValidator(input)},`]
      if (output) sides.push(`output: ${this.printValidator(output)},`)
      return `${printKey(key)}: ${printBlock('{', sides, '}')},`
    })
    return printBlock('{', members, '}')
  }

  printEvents({ events }: Subjects): string {
    const members = events.map(
      ({ key, parameters }) => `${printKey(key)}: ${this.printValidator(parameters)},`,
    )
    return printBlock('{', members, '}')
  }
}

/** Declares `validator`, `operations`, `events` and `lenient`, and gives the name of the test. */
function declareValidators(subjects: Subjects, script: Script): string {
  function declare(name: keyof typeof DOCS, type: () => string, expression: string): void {
    script.add(`${DOCS[name]}\nconst ${name}${script.annotate(type)} = ${expression}`)
  }
  const compiler = new ShapeCompiler(script)
  const strict = new ValidatorPrinter(script, compiler, 'createValidator')
  const validator = strict.printValidator(subjects.root)
  const operations = strict.printOperations(subjects)
  const events = strict.printEvents(subjects)
  declare('validator', () => `Validator<${printType(subjects.root)}>`, validator)
  declare('operations', () => printOperationsType(subjects, 'Validator'), operations)
  declare('events', () => printEventsType(subjects, 'Validator'), events)

  const lenient = new ValidatorPrinter(script, compiler, 'createLenientValidator')
  const members = [
    `operations: ${lenient.printOperations(subjects)},`,
    `events: ${lenient.printEvents(subjects)},`,
  ]
  const parts = [lenient.printValidator(subjects.root), printBlock('{', members, '}')]
  declare('lenient', () => printLenientType(subjects), `${PURE} Object.assign(${parts.join(', ')})`)

  const [test] = compiler.compilePayload(subjects.root.shape)
  return test
}

/** The statements of a validator's module. They have no side effects, and import no value. */
export function printModule(aspect: Aspect, options: ScriptOptions): string {
  const subjects = listSubjects(aspect)
  const script = new Script(options)
  const test = declareValidators(subjects, script)
  const payload = printType(subjects.root)

  function exportFunction(name: keyof typeof DOCS, result: string, expression: string): void {
    const signature = `(value${script.annotate(() => 'unknown')})${script.annotate(() => result)}`
    script.add(`${DOCS[name]}\nexport const ${name} = ${signature} => ${expression}`)
  }
  // A bundle that uses only `is` can drop all that describes an issue.
  exportFunction('is', `value is ${payload}`, script.call('passes', test, 'value'))
  exportFunction('validate', `PayloadResult<${payload}>`, 'validator.validate(value)')
  exportFunction('parse', payload, 'validator.parse(value)')
  script.add('export { events, lenient, operations, PayloadError }\nexport default validator\n')
  return script.print()
}

/** The body of a function that returns the validators of an Aspect. */
export function printFunctionBody(aspect: Aspect, options: Omit<ScriptOptions, 'format'>): string {
  const script = new Script({ ...options, format: 'js' })
  declareValidators(listSubjects(aspect), script)
  return `'use strict'\n${script.print()}\nreturn { ...validator, operations, events, lenient }`
}
