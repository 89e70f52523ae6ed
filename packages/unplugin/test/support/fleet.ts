import { turtle } from '../../../../scripts/test-support/models.ts'

export const pathOf = (name: string, version = '1.0.0', namespace = 'com.example.fleet') =>
  `aspect-models/${namespace}/${version}/${name}.ttl`

const PLATE = '<urn:samm:com.example.shared:1.0.0#plate>'

/**
 * An Aspect with a Property of its own, whose name and example are `key`, and the shared `plate`.
 */
export function aspect(
  name: string,
  key: string,
  { version = '1.0.0', namespace = 'com.example.fleet', hasPlate = true } = {},
) {
  const text = turtle(
    `:${name} a samm:Aspect ; samm:preferredName "${name} ${key}"@en ; samm:description "A vehicle."@en ;
  samm:properties ( :${key} ${hasPlate ? PLATE : ''} ) ; samm:operations ( ) ; samm:events ( ) .
:${key} a samm:Property ; samm:characteristic samm-c:Text ; samm:exampleValue "${key}" .`,
    { namespace: `urn:samm:${namespace}:${version}#` },
  )
  return { [pathOf(name, version, namespace)]: text }
}

export const plate = (example: string) => ({
  [pathOf('Plate', '1.0.0', 'com.example.shared')]: turtle(
    `:plate a samm:Property ; samm:characteristic samm-c:Text ; samm:exampleValue "${example}" .`,
    { namespace: 'urn:samm:com.example.shared:1.0.0#' },
  ),
})

/** Line 3 names a Property that nothing defines. */
export const faulty = (name: string) => ({
  [pathOf(name)]: turtle(`:${name} a samm:Aspect ;\n  samm:properties ( :nowhere ) .`, {
    namespace: 'urn:samm:com.example.fleet:1.0.0#',
  }),
})

/**
 * An app that prints, for each Aspect, the Properties of its meta class with their values in its
 * sample.
 */
export function appUsing(...names: string[]) {
  const imports = names.map(
    (name) =>
      `import ${name} from 'aspect:${name}'\nimport sampleOf${name} from 'aspect:${name}/sample'\n`,
  )
  return {
    'src/main.js': `${imports.join('')}
const valuesOf = (meta, sample) => Object.values(meta.properties).map((property) => property.get(sample)).join(' ')
export const values = { ${names.map((name) => `${name}: valuesOf(${name}, sampleOf${name})`).join(', ')} }
globalThis.values = values
console.log(JSON.stringify(values))
`,
  }
}
