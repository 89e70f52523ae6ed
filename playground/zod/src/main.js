// Checks the sample of an Aspect, and a faulty copy, with the generated Zod schema.
import { readFileSync } from 'node:fs'
import { z } from 'zod'
import Movement from '../generated/com.example.fleet/1.0.0/Movement.zod.js'

const file = new URL('../generated/com.example.fleet/1.0.0/Movement.sample.json', import.meta.url)
const sample = JSON.parse(readFileSync(file, 'utf8'))

for (const payload of [sample, { ...sample, speed: 'fast' }]) {
  const { error } = Movement.safeParse(payload)
  console.log(error ? z.prettifyError(error) : 'The payload fits.')
}
