import { existsSync, mkdirSync, readFileSync, statSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { filesIn } from './measure.js'

function write(path, content) {
  mkdirSync(dirname(path), { recursive: true })
  writeFileSync(path, content)
}

/** Evenly spread by size. */
function varied(folder, files, count) {
  const bySize = files.toSorted(
    (a, b) => statSync(join(folder, a)).size - statSync(join(folder, b)).size,
  )
  return Array.from(
    { length: count },
    (_, index) => bySize[Math.round((index * (bySize.length - 1)) / (count - 1))],
  )
}

/** Catena-X where `shared` has it, and otherwise generated models of about the same number and size. */
export function corpusFor(shared, scratch) {
  const folder = join(shared, 'corpus/catena-x')
  if (!existsSync(folder)) return generatedCorpus(join(scratch, 'generated'))
  const verdicts = Object.entries(
    JSON.parse(readFileSync(join(shared, 'expected/catena-x.json'), 'utf8')),
  )
  return {
    name: 'Catena-X',
    folder,
    aspects: verdicts.filter(([, { aspect }]) => aspect).length,
    small: 'io.catenax.batch/4.0.0/Batch.ttl',
    largest: 'io.catenax.generic.digital_product_passport/7.0.0/DigitalProductPassport.ttl',
    // ESMF writes nothing for a model that it refuses.
    varied: varied(
      folder,
      verdicts
        .filter(([, { aspect, expect }]) => aspect && expect === 'valid')
        .map(([file]) => file),
      20,
    ),
  }
}

function generatedCorpus(folder) {
  const files = Array.from({ length: 270 }, (_, index) => {
    const file = `com.example.m${index}/1.0.0/Model${index}.ttl`
    write(
      join(folder, file),
      generatedModel(
        `com.example.m${index}`,
        `Model${index}`,
        index === 269 ? 50 : 1 + (index % 9),
      ),
    )
    return file
  })
  return {
    name: 'the generated models',
    folder,
    aspects: files.length,
    small: files[1],
    largest: files.at(-1),
    varied: varied(folder, files, 20),
  }
}

function generatedModel(namespace, name, entities) {
  const prefix = (short, part) =>
    `@prefix ${short}: <urn:samm:org.eclipse.esmf.samm:${part}:2.2.0#> .`
  const element = (subject, type, rest) =>
    `:${subject} a samm:${type} ;\n  samm:preferredName "${subject}"@en ;\n  samm:description "${`What ${subject} says about the asset. `.repeat(5)}"@en ;\n  ${rest} .`
  const characteristics = {
    label: 'samm-c:Text',
    time: 'samm-c:Timestamp',
    mass: '[ a samm-c:Measurement ; samm:dataType xsd:float ; samm-c:unit unit:kilogram ]',
    state:
      '[ a samm-c:Enumeration ; samm:dataType xsd:string ; samm-c:values ( "new" "used" "worn" ) ]',
    code: '[ a samm-c:Trait ; samm-c:baseCharacteristic samm-c:Text ; samm-c:constraint [ a samm-c:RegularExpressionConstraint ; samm:value "^[A-Z]{4}$" ] ]',
  }
  const numbers = Array.from({ length: entities }, (_, index) => index)
  return [
    `@prefix : <urn:samm:${namespace}:1.0.0#> .`,
    prefix('samm', 'meta-model'),
    prefix('samm-c', 'characteristic'),
    prefix('unit', 'unit'),
    '@prefix xsd: <http://www.w3.org/2001/XMLSchema#> .',
    element(name, 'Aspect', `samm:properties ( ${numbers.map((n) => `:parts${n}`).join(' ')} )`),
    ...numbers.flatMap((n) => [
      element(
        `parts${n}`,
        'Property',
        `samm:characteristic [ a samm-c:List ; samm:dataType :Part${n} ]`,
      ),
      element(
        `Part${n}`,
        'Entity',
        `samm:properties ( ${Object.keys(characteristics)
          .map((key) => `:${key}${n}`)
          .join(' ')} )`,
      ),
      ...Object.entries(characteristics).map(([key, characteristic]) =>
        element(key + n, 'Property', `samm:characteristic ${characteristic}`),
      ),
    ]),
  ].join('\n')
}

/** Ten copies of a corpus, each in namespaces of its own. */
export function tenfoldCorpus({ folder }, target) {
  for (const file of filesIn(folder, '.ttl')) {
    const text = readFileSync(join(folder, file), 'latin1')
    for (let copy = 0; copy < 10; copy++) {
      const renamed = text.replace(
        /(urn:[bs]amm:)(?!org\.eclipse\.esmf\.samm:|io\.openmanufacturing:)/g,
        `$1copy${copy}.`,
      )
      write(join(target, `copy${copy}.${file}`), Buffer.from(renamed, 'latin1'))
    }
  }
  return target
}

/** One file with an Aspect that holds ten copies of the given one, each as an Entity in a namespace of its own. */
export function tenfoldModel(folder, file, target) {
  const [namespace, version, name] = file.replace('.ttl', '').split('/')
  const text = readFileSync(join(folder, file), 'utf8')
  const copies = Array.from({ length: 10 }, (_, copy) =>
    text
      .replaceAll(`:${namespace}:`, `:copy${copy}.${namespace}:`)
      .replace(/\bsamm:Aspect\b/, 'samm:Entity')
      .replace(/;\s*samm:(operations|events)\s*\(\s*\)/g, ''),
  )
  const holders = copies.map(
    (_, copy) =>
      `:copy${copy} a samm:Property ; samm:characteristic [ a samm-c:SingleEntity ; samm:dataType <urn:samm:copy${copy}.${namespace}:${version}#${name}> ] .`,
  )
  const aspect = `@prefix : <urn:samm:com.example.large:1.0.0#> .\n:Large a samm:Aspect ; samm:properties ( ${copies.map((_, copy) => `:copy${copy}`).join(' ')} ) .`
  write(target, [...copies, aspect, ...holders].join('\n'))
  return target
}
