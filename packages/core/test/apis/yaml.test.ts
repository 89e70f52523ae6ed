import { parseYaml } from '@samm/core/emit/openapi/yaml.ts'
import { stringifyExactJson } from '@samm/core/payload/exact-json.ts'
import { expect, test } from 'vitest'

test.each([
  ['info: { version: 1.10, title: 007 }', '{"info":{"version":"1.10","title":"007"}}'],
  ['{ "info": { "version": 2 } }', '{"info":{"version":"2"}}'],
  ['tags: [2024, 1e3]', '{"tags":["2024","1e3"]}'],
  ['{ type: string, enum: [1.0, 0x1F] }', '{"type":"string","enum":["1.0","0x1F"]}'],
  ['{ type: number, enum: [1.0, 0x1F] }', '{"type":"number","enum":[1,31]}'],
  ['{ schema: { type: string }, example: 01 }', '{"schema":{"type":"string"},"example":"01"}'],
  ['variables: { port: { default: 8080 } }', '{"variables":{"port":{"default":"8080"}}}'],
  ['example: { version: 1.5, name: 2 }', '{"example":{"version":1.5,"name":2}}'],
  ['x-limits: { version: 3 }', '{"x-limits":{"version":3}}'],
  ['properties: { name: { maxLength: 9 } }', '{"properties":{"name":{"maxLength":9}}}'],
  ['properties: { 1.10: {}, __proto__: {} }', '{"properties":{"1.10":{},"__proto__":{}}}'],
  ['maximum: 9223372036854775807', '{"maximum":9223372036854775807}'],
  ['{ a: &a { b: 1 }, c: { <<: *a } }', '{"a":{"b":1},"c":{"b":1}}'],
])('%s is read as it was meant', async (text, json) => {
  expect(stringifyExactJson(await parseYaml(text))).toBe(json)
})

test.each([
  ['maximum: .inf', /no number \.inf/],
  ['{ 200: a, "200": b }', /"200" twice/],
  ['{ 200: a, 200: b }', /"200" twice/],
])('%s is refused', async (text, reason) => {
  await expect(parseYaml(text)).rejects.toThrow(reason)
})
