import {
  payloadOf,
  type ArrayShape,
  type Aspect,
  type CommonOptions,
  type EmitterDiagnostic,
  type Field,
  type ObjectShape,
  type Shape,
} from 'unplugin-samm'
import { printScalar, printText, type Warn } from './scalars.ts'

export interface ZodOptions {
  /** Refuses the keys that the model does not know. Default: `false`. */
  readonly strictObjects?: boolean
}

/** Equal JSON gives equal text, whatever the order of its keys. A `null` counts as absent. */
const CANONICAL = `const canonical = (json) =>
  JSON.stringify(json, (_, value) => {
    if (value === null) return undefined
    if (typeof value !== 'object' || Array.isArray(value)) return value
    return Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)))
  })
`

/** JavaScript with a schema for each Entity, and that of the Aspect as its default export. */
export function printModule(aspect: Aspect, options: ZodOptions & CommonOptions) {
  const { root, entities } = payloadOf(aspect)
  const diagnostics: EmitterDiagnostic[] = []
  // Entities of two namespaces can have the same name.
  const names = new Map<ObjectShape, string>(
    entities.map((entity, index) => [entity, `${entity.owner.name.replace(/\W/g, '_')}_${index}`]),
  )

  function printArray({ items, minItems, maxItems, unique }: ArrayShape, warn: Warn): string {
    let code = `z.array(${printShape(items, warn)})`
    if (minItems !== undefined) code += `.min(${minItems})`
    if (maxItems !== undefined) code += `.max(${maxItems})`
    if (unique) code += `.refine((all) => new Set(all.map(canonical)).size === all.length)`
    return code
  }

  function printShape(shape: Shape, warn: Warn): string {
    switch (shape.kind) {
      case 'scalar':
        return printScalar(shape, warn)
      case 'text':
        return printText(shape, warn)
      case 'array':
        return printArray(shape, warn)
      case 'either': {
        const left = `z.strictObject({ left: ${printShape(shape.left, warn)} })`
        const right = `z.strictObject({ right: ${printShape(shape.right, warn)} })`
        return `z.union([${left}, ${right}])`
      }
      case 'entity': {
        const objects = shape.variants.length ? shape.variants : [shape.object]
        const list = objects.map((object) => names.get(object)).join(', ')
        // Entities can refer to each other, so none is looked up before all are defined.
        return objects.length > 1 ? `z.lazy(() => z.union([${list}]))` : `z.lazy(() => ${list})`
      }
      case 'enum': {
        if (shape.of.kind === 'entity') {
          warn('The choice of instances')
          return printShape(shape.of, warn)
        }
        const members = JSON.stringify(shape.members.map(({ json }) => json))
        if (shape.of.kind === 'scalar') return `z.literal(${members})`
        return `z.custom((value) => ${members}.map(canonical).includes(canonical(value)))`
      }
    }
  }

  function printField({ key, shape, optional, property }: Field): string[] {
    function warn(what: string): void {
      const message = `${what} of "${key}" is not checked.`
      diagnostics.push({ severity: 'warning', message, ...property.place })
    }
    // Zod would take what every object inherits, such as `constructor`, for the payload's value.
    if (key in Object.prototype) {
      warn('The value')
      return []
    }
    const whenOptional = options.nullable ? '.nullish()' : '.optional()'
    return [
      `  ${JSON.stringify(key)}: ${printShape(shape, warn)}${optional ? whenOptional : ''},\n`,
    ]
  }

  function printObject({ fields }: ObjectShape): string {
    const kind = options.strictObjects ? 'strictObject' : 'looseObject'
    return `z.${kind}({\n${fields.flatMap(printField).join('')}})`
  }

  const statements = [
    ...entities.map((entity) => `const ${names.get(entity)} = ${printObject(entity)}\n`),
    `export default ${printObject(root)}\n`,
  ]
  if (statements.some((each) => each.includes('(canonical)'))) statements.unshift(CANONICAL)
  const head = `// Generated from ${aspect.urn}. Edit the model instead.\nimport { z } from 'zod'\n`
  return { code: [head, ...statements].join('\n'), diagnostics }
}
