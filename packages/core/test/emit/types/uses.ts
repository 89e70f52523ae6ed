import { workshopPayload } from './models.ts'

const PRELUDE = `
type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false
declare function typeOf<Actual>(value: Actual): { is<Expected>(...proof: Same<Actual, Expected> extends true ? [] : [wrongType: Actual]): void }
`

const payload = (changes: object) => JSON.stringify({ ...workshopPayload, ...changes })
const refused = (changes: object) => `// @ts-expect-error\ntake(${payload(changes)})`

/** Code that must compile against the module of `workshop`, built for English and German. */
export const workshopUse = (specifier: string) => `
import Workshop, { Drill, Finding, Grade, Mode, Part, Tool, Verdict } from '${specifier}'
import type { MetaWorkshop, Outcome, OverheatedParameters, Saw, StartInput, StartOutput, StopInput } from '${specifier}'
import { baseOf, deconstruct, memberOf, path, walk, type MetaAspect, type MetaProperty, type PayloadOf } from 'unplugin-samm/runtime'
${PRELUDE}
declare function take(payload: Workshop): void
declare const now: Workshop

take(${payload({})})
take({ ...now, mode: Mode['in use'], grade: Grade.Best, verdict: Verdict.Passed, outcome: { left: 'lost' } })
${[
  { power: undefined },
  { power: '7.5' },
  { mode: 'off' },
  { grade: 2 },
  { grade: null },
  { readings: 1 },
  { 'display-name': 'Hall' },
  { title: {} },
  { verdict: { code: 0, tags: ['bad', 'late'] } },
  { verdict: { code: 0, tags: ['ok'], advice: 'Ship it.' } },
  { outcome: {} },
  { outcome: { left: 'lost', right: { city: 'Ulm' } } },
  { tools: [{ serial: 'x' }] },
  { tools: [{ serial: 'x', size: 'large', speed: 1 }] },
  { assembly: { serial: 'a', parts: [{}] } },
]
  .map(refused)
  .join('\n')}
export const same: [Same<Tool, Drill | Saw>, Same<StartOutput, Mode>, Same<Mode, 'idle' | 'in use'>, Same<PayloadOf<typeof Tool>, Tool>] = [true, true, true, true]
export const payloads: [StartInput, StopInput, OverheatedParameters, Outcome] = [{ power: 1 }, {}, { readings: [] }, { left: '' }]
// @ts-expect-error
export const noInput: StopInput = 1

export const meta: MetaWorkshop = Workshop
export const general: MetaAspect = Workshop
export const all: MetaProperty[] = Object.values(Workshop.properties)
const { power, mode, verdict, batch, grade, readings, 'display-name': title } = Workshop.properties
typeOf(Workshop.version).is<'1.0.0'>()
typeOf(power.preferredName.de).is<string>()
typeOf(power.description.de).is<string>()
typeOf(power.characteristic.unit.symbol).is<'kW'>()
typeOf(power.characteristic.dataType.name).is<'decimal'>()
typeOf(power.characteristic.constraints[0].maxValue).is<50>()
typeOf(power.exampleValue).is<number>()
typeOf(baseOf(power.characteristic).kind).is<'Measurement'>()
typeOf(baseOf(readings.characteristic).elementCharacteristic.unit.symbol).is<'kW'>()
typeOf(title.payloadName).is<'display-name'>()
typeOf(grade.optional).is<true>()
typeOf(mode.characteristic.defaultValue).is<'idle'>()
typeOf(verdict.characteristic.values[1].assertions.advice).is<'Try again.'>()
typeOf(memberOf(verdict.characteristic, now.verdict)?.name).is<'Passed' | 'Failed' | undefined>()
typeOf(Finding.notInPayload.advice.name).is<'advice'>()
typeOf(Drill.extends.name).is<'Tool'>()
typeOf(Drill.properties.serial.get).is<typeof Tool.properties.serial.get>()
typeOf(Part.properties.parts.characteristic.dataType.properties.parts.characteristic.dataType.name).is<'Part'>()
typeOf(Workshop.operations.start.output.characteristic.kind).is<'State'>()
typeOf(Workshop.events.Overheated.parameters.readings.get({ readings: [] })).is<number[]>()
typeOf(power.get(now)).is<number>()
typeOf(grade.get(now)).is<Grade | undefined>()
// @ts-expect-error
void Part.properties.serial.characteristic.unit
// @ts-expect-error
void power.preferredName.fr
// @ts-expect-error
power.get({ serial: 'a' })
// @ts-expect-error
power.optional = false

typeOf(path(Workshop).to('power').get(now)).is<number>()
typeOf(path(Workshop).to('power').property.characteristic.unit.symbol).is<'kW'>()
typeOf(path(Workshop).to('site').to('city').get(now)).is<string | undefined>()
typeOf(path(Workshop).to('outcome').to('right').to('city').get(now)).is<string | undefined>()
typeOf(path(Workshop).to('tools').to('teeth').get(now)).is<number[]>()
typeOf(path(Workshop).to('tools').to('size').get(now)).is<(string | number)[]>()
typeOf(path(Workshop).to('assembly').to('parts').to('parts').to('serial').get(now)).is<string[]>()
typeOf(path(Workshop).to('verdict').to('code').get(now)).is<0 | 1>()
typeOf(path(Workshop.operations.start).to('power').get({ power: 1 })).is<number>()
// @ts-expect-error
path(Workshop).to('site').to('serial')
// @ts-expect-error
path(Workshop).to('power').to('toFixed')
// @ts-expect-error
path(Part).to('serial').get(now)

typeOf(deconstruct(batch.characteristic, now.batch)).is<{ plant: string; lot: number; checked: boolean | undefined } | undefined>()
// @ts-expect-error
deconstruct(mode.characteristic, 'idle')
export const names = [...walk(Workshop, now), ...walk(Workshop.events.Overheated, {})].map((step) => (step.kind === 'entity' ? step.entity.name : ''))
export const exported = { power, city: path(Workshop).to('site').to('city') }
`

/** The same for the options `readonly` and `nullable`. */
export const frozenUse = (specifier: string) => `
import Workshop, { Verdict } from '${specifier}'
import { path } from 'unplugin-samm/runtime'
${PRELUDE}
const now: Workshop = ${payload({ grade: null, site: null })} as const
export const passed: Workshop = { ...now, verdict: Verdict.Passed }
// @ts-expect-error
export const required: Workshop = { ...now, power: null }
// @ts-expect-error
now.power = 1
// @ts-expect-error
now.readings.push(1)
// @ts-expect-error
now['display-name'].en = ''
typeOf(path(Workshop).to('site').to('city').get(now)).is<string | undefined>()
typeOf(path(Workshop).to('tools').to('serial').get(now)).is<string[]>()
`
