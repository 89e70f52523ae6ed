import fc from 'fast-check'
import { turtle } from './models.ts'
import { NUMBERS, OTHERS, TEXTS, type ScalarCase } from './random-scalars.ts'

// A model is drawn as a tree, which fast-check can shrink, and then written as Turtle.
interface Common {
  named: boolean
  description?: string
}
interface Leaf extends Common {
  kind: 'plain' | 'enumeration'
  scalar: ScalarCase
  flavour: number
  traits: number[][]
}
interface Collection extends Common {
  kind: 'collection'
  type: string
  of: Tree
  lengths: [number, number][]
}
interface Either extends Common {
  kind: 'either'
  left: Tree
  right: Tree
}
interface Entity extends Common {
  kind: 'entity'
  uses: Use[]
  inherited: Use[]
  family: string
  recursion?: string
}
interface Instances extends Common {
  kind: 'instances'
  scalar: ScalarCase
}
interface Fixed extends Common {
  kind: 'builtIn' | 'structured'
  name: string
}
type Tree = Leaf | Collection | Either | Entity | Instances | Fixed
interface Use {
  tree: Tree
  optional: boolean
  example: boolean
  key?: string
  description?: string
}
interface Model {
  uses: Use[]
  input?: Use[]
  output?: Use
  parameters?: Use[]
}

const TRICKY_TEXTS = [
  'Plain words.',
  '*/ ends a comment',
  '"quoted" and \'single\' \\',
  '${x} `y`',
  '</script><b>&',
  'two\nlines\u2028\t',
  '😀 größer',
]
const TRICKY_KEYS = [
  '__proto__',
  'constructor',
  'toString',
  'class',
  'max-load',
  'a b',
  'a/b~c',
  '0',
  '$ref',
  'left',
  'größe',
  '"\'*/',
]
const BUILT_INS = [
  'Text',
  'Boolean',
  'Timestamp',
  'MultiLanguageText',
  'Language',
  'Locale',
  'MimeType',
  'ResourcePath',
  'UnitReference',
]

const sometimes = <T>(arbitrary: fc.Arbitrary<T>) =>
  fc.oneof({ arbitrary: fc.constant(undefined), weight: 2 }, arbitrary)
const description = sometimes(fc.constantFrom(...TRICKY_TEXTS))
const common = { named: fc.boolean(), description }
const scalar = fc.oneof(...[TEXTS, NUMBERS, OTHERS].map((cases) => fc.constantFrom(...cases)))

const { use, uses } = fc.letrec<{ tree: Tree; use: Use; uses: Use[] }>((tie) => ({
  tree: fc.oneof(
    { maxDepth: 4, depthSize: 'medium' },
    {
      weight: 4,
      arbitrary: fc.record({
        ...common,
        kind: fc.constantFrom('plain', 'plain', 'enumeration'),
        scalar,
        flavour: fc.nat(2),
        traits: fc.array(fc.array(fc.nat(9), { minLength: 1, maxLength: 2 }), { maxLength: 2 }),
      }),
    },
    fc.record({
      ...common,
      kind: fc.constantFrom('builtIn', 'builtIn', 'structured'),
      name: fc.constantFrom(...BUILT_INS),
    }),
    fc.record({ ...common, kind: fc.constant('instances'), scalar }),
    {
      weight: 3,
      arbitrary: fc.record({
        ...common,
        kind: fc.constant('collection'),
        type: fc.constantFrom('List', 'Set', 'SortedSet', 'Collection'),
        of: tie('tree'),
        lengths: fc.array(fc.tuple(fc.nat(2), fc.integer({ min: 2, max: 5 })), { maxLength: 2 }),
      }),
    },
    fc.record({ ...common, kind: fc.constant('either'), left: tie('tree'), right: tie('tree') }),
    {
      weight: 2,
      arbitrary: fc.record({
        ...common,
        kind: fc.constant('entity'),
        uses: tie('uses'),
        inherited: fc.array(tie('use'), { maxLength: 1 }),
        family: fc.constantFrom('alone', 'concrete parent', 'abstract parent', 'abstract type'),
        recursion: sometimes(fc.constantFrom('samm-c:SingleEntity', 'samm-c:List')),
      }),
    },
  ),
  use: fc.record({
    tree: tie('tree'),
    optional: fc.boolean(),
    example: fc.boolean(),
    key: sometimes(fc.constantFrom(...TRICKY_KEYS)),
    description,
  }),
  uses: fc.array(tie('use'), { minLength: 1, maxLength: 3 }),
}))

class Writer {
  readonly statements: string[] = []
  #count = 0

  model({ uses, input, output, parameters }: Model) {
    const bare = (list: Use[]) =>
      this.#uses(list.map((each) => ({ ...each, optional: false, key: undefined })))
    const result = output ? ` ; samm:output ${bare([output])}` : ''
    const operations = input
      ? this.#define('act', `a samm:Operation ; samm:input ( ${bare(input)} )${result}`)
      : ''
    const events = parameters
      ? this.#define('Happened', `a samm:Event ; samm:parameters ( ${bare(parameters)} )`)
      : ''
    this.statements.unshift(
      `:Random a samm:Aspect ; samm:properties ( ${this.#uses(uses)} ) ; samm:operations ( ${operations} ) ; samm:events ( ${events} ) .`,
    )
    return this.statements
  }

  #define(stem: string, body: string, name = `:${stem}${++this.#count}`) {
    this.statements.push(`${name} ${body} .`)
    return name
  }

  #node({ named, description }: Common, stem: string, body: string) {
    return named
      ? this.#define(stem, body + describe(description))
      : `[ ${body}${describe(description)} ]`
  }

  #uses(list: Use[], keys = new Set<string>()) {
    return list
      .map(({ tree, optional, example, key, description }) => {
        const exampleValue =
          example && tree.kind === 'plain' ? ` ; samm:exampleValue ${tree.scalar.values[0]}` : ''
        const property = this.#define(
          'property',
          `a samm:Property ; samm:characteristic ${this.#characteristic(tree)}${exampleValue}${describe(description)}`,
        )
        const renamed = key !== undefined && keys.size < keys.add(key).size
        if (!optional && !renamed) return property
        return `[ samm:property ${property}${optional ? ' ; samm:optional true' : ''}${renamed ? ` ; samm:payloadName ${JSON.stringify(key)}` : ''} ]`
      })
      .join(' ')
  }

  #characteristic(tree: Tree): string {
    switch (tree.kind) {
      case 'builtIn':
        return `samm-c:${tree.name}`
      case 'plain':
      case 'enumeration':
        return this.#constrain(tree, this.#node(tree, 'Kind', leafBody(tree)), constraintsOf(tree))
      case 'collection':
        return this.#collection(tree)
      case 'entity':
        return this.#node(
          tree,
          'Single',
          `a samm-c:SingleEntity ; samm:dataType ${this.#entity(tree)}`,
        )
      case 'instances':
        return this.#instances(tree)
      case 'structured':
        return this.#structured(tree)
      case 'either': {
        // The two sides must be different Characteristics.
        const [left, right] = [this.#characteristic(tree.left), this.#characteristic(tree.right)]
        const other = left === right ? '[ a samm-c:Code ; samm:dataType xsd:int ]' : right
        return this.#node(
          tree,
          'Choice',
          `a samm-c:Either ; samm-c:left ${left} ; samm-c:right ${other}`,
        )
      }
    }
  }

  #constrain(tree: Common, base: string, traits: string[][]) {
    return traits.reduce(
      (inner, constraints) =>
        this.#node(
          tree,
          'Limited',
          `a samm-c:Trait ; samm-c:baseCharacteristic ${inner} ; samm-c:constraint ${constraints.map((body) => this.#node(tree, 'Limit', body)).join(', ')}`,
        ),
      base,
    )
  }

  #collection(tree: Collection) {
    const { type, of, lengths } = tree
    const bare = of.kind === 'plain' && of.flavour === 0 ? of : undefined
    const members = bare
      ? `samm:dataType ${bare.scalar.type}`
      : of.kind === 'entity' && of.named
        ? `samm:dataType ${this.#entity(of)}`
        : `samm-c:elementCharacteristic ${this.#characteristic(of)}`
    const counts = lengths.map(([min, max]) => [
      `a samm-c:LengthConstraint ; samm-c:minValue "${min}"^^xsd:nonNegativeInteger ; samm-c:maxValue "${max}"^^xsd:nonNegativeInteger`,
    ])
    // A Constraint around a collection applies to its members, unless it is a length.
    const ofMembers = (bare ? constraintsOf(bare) : []).map((trait) =>
      trait.filter((body) => !body.includes('LengthConstraint')),
    )
    return this.#constrain(tree, this.#node(tree, 'Many', `a samm-c:${type} ; ${members}`), [
      ...counts,
      ...ofMembers.filter(({ length }) => length),
    ])
  }

  #entity({ uses, inherited, family, recursion, description }: Entity) {
    const [name, keys] = [`:Thing${++this.#count}`, new Set<string>()]
    const kind = family === 'concrete parent' ? 'samm:Entity' : 'samm:AbstractEntity'
    const open = family === 'abstract parent' ? this.#define('open', 'a samm:AbstractProperty') : ''
    const parent =
      family === 'alone'
        ? undefined
        : this.#define(
            'Parent',
            `a ${kind} ; samm:properties ( ${this.#uses(inherited, keys)} ${open} )`,
          )
    const type = family === 'abstract type' ? parent! : name
    const filled = open && `[ samm:extends ${open} ; samm:characteristic samm-c:Text ]`
    const again =
      recursion &&
      this.#define(
        'again',
        `a samm:Property ; samm:characteristic [ a ${recursion} ; samm:dataType ${type} ]`,
      )
    const list = `${this.#uses(uses, keys)} ${filled} ${again ? `[ samm:property ${again} ; samm:optional true ]` : ''}`
    this.#define(
      '',
      `a samm:Entity ; ${parent ? `samm:extends ${parent} ; ` : ''}samm:properties ( ${list} )${describe(description)}`,
      name,
    )
    if (type !== name)
      this.#define(
        'Sibling',
        `a samm:Entity ; samm:extends ${type} ; samm:properties ( ${this.#property('samm-c:Boolean')} )`,
      )
    return type
  }

  #property(characteristic: string) {
    return this.#define('part', `a samm:Property ; samm:characteristic ${characteristic}`)
  }

  #instances(tree: Instances) {
    const { type, values } = tree.scalar
    const [code, label, note] = [
      `[ a samm:Characteristic ; samm:dataType ${type} ]`,
      'samm-c:Text',
      'samm-c:Text',
    ].map((each) => this.#property(each))
    const list = `${code} [ samm:property ${label} ; samm:notInPayload true ] [ samm:property ${note} ; samm:optional true ]`
    const entity = this.#define('Status', `a samm:Entity ; samm:properties ( ${list} )`)
    const instances = values.map((value, index) =>
      this.#define(
        'Known',
        `a ${entity} ; ${code} ${value} ; ${label} "No. ${index}"${index ? ` ; ${note} "x"` : ''}`,
      ),
    )
    return this.#node(
      tree,
      'Statuses',
      `a samm-c:Enumeration ; samm:dataType ${entity} ; samm-c:values ( ${instances.join(' ')} )`,
    )
  }

  #structured(tree: Fixed) {
    const elements = `${this.#property('samm-c:Text')} "/" ${this.#property('[ a samm-c:Code ; samm:dataType xsd:int ]')}`
    return this.#node(
      tree,
      'Parts',
      `a samm-c:StructuredValue ; samm:dataType xsd:string ; samm-c:deconstructionRule "([a-z]+)/([0-9]+)" ; samm-c:elements ( ${elements} )`,
    )
  }
}

const describe = (text: string | undefined) =>
  text ? ` ; samm:description ${JSON.stringify(text)}@en` : ''

const constraintsOf = ({ scalar: { constraints }, traits }: Leaf) =>
  constraints.length
    ? traits.map((picks) => [
        ...new Set(picks.map((pick) => constraints[pick % constraints.length]!)),
      ])
    : []

function leafBody({ kind, scalar, flavour }: Leaf) {
  const [dataType, values] = [
    `samm:dataType ${scalar.type}`,
    `samm-c:values ( ${scalar.values.join(' ')} )`,
  ]
  if (kind === 'enumeration')
    return flavour
      ? `a samm-c:Enumeration ; ${dataType} ; ${values}`
      : `a samm-c:State ; ${dataType} ; ${values} ; samm-c:defaultValue ${scalar.values[1]}`
  if (flavour === 2 && NUMBERS.includes(scalar))
    return `a samm-c:Measurement ; ${dataType} ; samm-c:unit unit:kilogram`
  return `a ${flavour ? 'samm-c:Code' : 'samm:Characteristic'} ; ${dataType}`
}

const body = fc
  .record({
    uses: fc.array(use, { maxLength: 5 }),
    input: sometimes(uses),
    output: sometimes(use),
    parameters: sometimes(uses),
  })
  .map((model) => new Writer().model(model).join('\n'))

/** The Turtle of a valid model with the Aspect `:Random`, wrappers inside wrappers, and texts and keys that are hard to escape. */
export const validModels: fc.Arbitrary<string> = body.map((text) => turtle(text))

const TERM = /"(?:[^"\\]|\\.)*"(?:@\w+|\^\^\S+)?|[^\s,]+/g
const STRAY_TERMS = [
  '',
  '()',
  '[]',
  ':missing',
  ':Random',
  '-1',
  '1e400',
  'true',
  '"("',
  '"x"@en',
  'rdf:nil',
  'xsd:string',
  'samm:Entity',
  'samm-c:Set',
  'samm-c:Text',
]
const kindOf = (term: string) =>
  /^(:[a-z]|:[A-Z]|"|xsd:|samm(-c)?:[a-z]|samm(-c)?:[A-Z])/
    .exec(term)?.[0]
    .replace(/:[a-z]$/, ':a')
    .replace(/:[A-Z]$/, ':A')

/** Puts another term in the place of one: a stray one, or one of the same kind from elsewhere in the model. */
function swapTerm(text: string, [at, pick, stray]: [number, number, boolean]) {
  const terms = [...text.matchAll(TERM)].filter(([term]) => kindOf(term) || at % 16 === 0)
  const { 0: term, index } = terms[at % terms.length]!
  const choices = stray
    ? STRAY_TERMS
    : terms.map(([other]) => other).filter((other) => kindOf(other) === kindOf(term))
  return text.slice(0, index) + choices[pick % choices.length]! + text.slice(index + term.length)
}

/** A valid model after one to three slips. Most are faulty, and some still build. */
export const brokenModels: fc.Arbitrary<string> = fc
  .tuple(
    body,
    fc.array(fc.tuple(fc.noBias(fc.nat()), fc.noBias(fc.nat()), fc.boolean()), {
      minLength: 1,
      maxLength: 3,
    }),
  )
  .map(([text, slips]) => turtle(slips.reduce(swapTerm, text)))
