// The floor: all that a tool must do at least is to parse the files.
import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { Parser } from 'n3'

const [folder] = process.argv.slice(2)
let triples = 0
for (const file of readdirSync(folder, { recursive: true }).filter((name) =>
  name.endsWith('.ttl'),
)) {
  // n3 refuses this data type, which a few released models spell out.
  triples += new Parser().parse(
    readFileSync(join(folder, file), 'utf8').replaceAll('^^rdf:langString', ''),
  ).length
}
console.log(triples)
