// Derives the unit table from the jar of org.eclipse.esmf:esmf-semantic-aspect-meta-model:2.2.0.
// Usage: node scripts/derive-units.js <jar>
import { readFileSync, writeFileSync } from 'node:fs'
import JSZip from 'jszip'
import { Parser } from 'n3'

const [jar] = process.argv.slice(2)
if (!jar) {
  console.error('Usage: node scripts/derive-units.js <esmf-semantic-aspect-meta-model-2.2.0.jar>')
  process.exit(2)
}

const turtle = await (
  await JSZip.loadAsync(readFileSync(jar))
)
  .file('samm/unit/2.2.0/units.ttl')
  .async('string')
const localName = (iri) => iri.slice(iri.indexOf('#') + 1)
const elements = new Map()
for (const { subject, predicate, object } of new Parser().parse(turtle)) {
  const name = localName(subject.value)
  if (!elements.has(name)) elements.set(name, {})
  const values = (elements.get(name)[localName(predicate.value)] ??= new Set())
  values.add(object.termType === 'Literal' ? object.value : localName(object.value))
}

function table(type, columns) {
  const rows = [...elements]
    .filter(([, facts]) => facts.type.has(type))
    .map(([name, facts]) => {
      const cells = columns.map((column) =>
        [...(facts[column] ?? [])].slice(0, column === 'quantityKind' ? Infinity : 1).join(' '),
      )
      if (cells.some((cell) => /[|\n]/.test(cell))) throw new Error(`${name} holds a separator`)
      return [name, ...cells]
        .join('|')
        .replace(/\|+$/, '')
        .replace(/[\\`]|\$\{/g, '\\$&')
    })
  return `/** name|${columns.join('|')} */\nexport const ${type === 'Unit' ? 'UNIT' : 'QUANTITY_KIND'}_TABLE: string = \`${rows.join('\n')}\`\n`
}

writeFileSync(
  new URL('../packages/core/src/vocabulary/unit-table.ts', import.meta.url),
  [
    '// Written by scripts/derive-units.js. Facts from the unit catalogue of SAMM 2.2.0, which follows UN/CEFACT Recommendation 20.\n',
    table('Unit', [
      'preferredName',
      'symbol',
      'commonCode',
      'quantityKind',
      'referenceUnit',
      'numericConversionFactor',
      'conversionFactor',
    ]),
    table('QuantityKind', ['preferredName']),
  ].join('\n'),
)
