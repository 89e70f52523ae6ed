// Prints a Movement with the names and units of its model: the JSON file that you name, or else the sample.
import { readFileSync } from 'node:fs'
import Movement from 'aspect:Movement'
import sample from 'aspect:Movement/sample'
import { parse } from 'aspect:Movement/validator'

const [file] = process.argv.slice(2)
const movement = parse(file ? JSON.parse(readFileSync(file, 'utf8')) : sample)

for (const property of Object.values(Movement.properties)) {
  console.log(
    `${property.name}: ${JSON.stringify(property.get(movement))} ${property.characteristic.unit?.symbol ?? ''}`.trim(),
  )
}
