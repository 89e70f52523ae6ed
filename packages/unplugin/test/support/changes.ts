import { readFileSync, renameSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { setTimeout } from 'node:timers/promises'
import { writeFiles } from '../../../../scripts/test-support/project.ts'
import { appUsing, aspect, faulty, pathOf, plate } from './fleet.ts'

export interface Change {
  readonly name: string
  readonly make: (project: string) => void
  /** What the app prints afterwards, or the error of the build. */
  readonly gives: Record<string, string> | RegExp
  /**
   * Artifacts, by their path below `com.example.fleet`, with a text that they hold. `false`: it is
   * gone.
   */
  readonly artifacts?: Record<string, string | false>
  /** Whether the declaration file holds each text. */
  readonly declarations?: Record<string, boolean>
}

const write = (files: Record<string, string>) => (project: string) => writeFiles(project, files)
const remove = (path: string) => (project: string) =>
  rmSync(join(project, path), { recursive: true })
const config = (options: object) => ({ 'samm.config.json': JSON.stringify(options) })

const saveThroughTemporaryFile = (files: Record<string, string>) => (project: string) => {
  for (const [path, text] of Object.entries(files)) {
    writeFiles(project, { [`${path}.tmp~`]: text })
    renameSync(join(project, `${path}.tmp~`), join(project, path))
  }
}

const BIKE = { namespace: 'com.example.bikes', hasPlate: false }
const V2 = { version: '2.0.0' }
const RENAMED = pathOf('Renamed', '2.0.0')
const vans = Object.assign(
  {},
  ...Array.from({ length: 20 }, (_, index) => aspect(`Van${index}`, `load${index}`)),
)

/** No change touches this Aspect or what it uses. */
export const BYSTANDER = 'com.example.boats/1.0.0/Boat.sample.json'

export const firstFiles = {
  ...faulty('Car'),
  ...plate('A1'),
  ...aspect('Truck', 'axles'),
  ...aspect('Boat', 'hull', { namespace: 'com.example.boats', hasPlate: false }),
  ...appUsing('Car'),
  ...config({ emit: { sample: true } }),
}

/** One after the other, on one running watcher. Each gives something else than the one before. */
export const changes: readonly Change[] = [
  { name: 'start broken', make: () => {}, gives: /nowhere/ },
  {
    name: 'repair the first fault',
    make: write(aspect('Car', 'speed')),
    gives: { Car: 'speed A1' },
    artifacts: { '1.0.0/Car.sample.json': 'speed', '1.0.0/Truck.sample.json': 'axles' },
    declarations: { speed: true },
  },
  {
    name: 'edit a model',
    make: write(aspect('Car', 'colour')),
    gives: { Car: 'colour A1' },
    artifacts: { '1.0.0/Car.sample.json': 'colour' },
    declarations: { colour: true, speed: false },
  },
  {
    name: 'edit a file that it depends on',
    make: write(plate('B2')),
    gives: { Car: 'colour B2' },
    artifacts: { '1.0.0/Truck.sample.json': 'B2' },
  },
  {
    name: 'edit a model that is only emitted',
    make: write(aspect('Truck', 'trailer')),
    gives: { Car: 'colour B2' },
    artifacts: { '1.0.0/Truck.sample.json': 'trailer' },
    declarations: { trailer: true },
  },
  {
    name: 'break the syntax',
    make: write({ [pathOf('Car')]: `${Object.values(aspect('Car', 'colour'))[0]}:oops a ;` }),
    gives: /Car\.ttl:5/,
  },
  { name: 'repair it', make: write(aspect('Car', 'doors')), gives: { Car: 'doors B2' } },
  { name: 'import a missing model', make: write(appUsing('Car', 'Bike')), gives: /Bike/ },
  {
    name: 'add it in a new folder',
    make: write(aspect('Bike', 'gears', BIKE)),
    gives: { Car: 'doors B2', Bike: 'gears' },
    declarations: { 'aspect:Bike': true },
  },
  {
    name: 'add a higher version',
    make: write(aspect('Car', 'range', V2)),
    gives: { Car: 'range B2', Bike: 'gears' },
    artifacts: { '1.0.0/Car.sample.json': 'doors', '2.0.0/Car.sample.json': 'range' },
    declarations: { 'aspect:Car@2.0.0': true },
  },
  {
    name: 'rename a file, and the Property in it',
    make(project) {
      renameSync(join(project, pathOf('Car', '2.0.0')), join(project, RENAMED))
      writeFiles(project, {
        [RENAMED]: readFileSync(join(project, RENAMED), 'utf8').replaceAll('range', 'reach'),
      })
    },
    gives: { Car: 'reach B2', Bike: 'gears' },
  },
  {
    name: 'delete the higher version',
    make: remove(RENAMED),
    gives: { Car: 'doors B2', Bike: 'gears' },
    artifacts: { '2.0.0/Car.sample.json': false },
    declarations: { 'aspect:Car@2.0.0': false },
  },
  {
    name: 'delete an imported model',
    make: remove('aspect-models/com.example.bikes'),
    gives: /Bike/,
    declarations: { 'aspect:Bike': false },
  },
  {
    name: 'add it again',
    make: write(aspect('Bike', 'bell', BIKE)),
    gives: { Car: 'doors B2', Bike: 'bell' },
  },
  {
    name: 'save through a temporary file',
    make: saveThroughTemporaryFile(aspect('Car', 'seats')),
    gives: { Car: 'seats B2', Bike: 'bell' },
  },
  {
    name: 'save so once more',
    make: saveThroughTemporaryFile(aspect('Car', 'roof')),
    gives: { Car: 'roof B2', Bike: 'bell' },
  },
  {
    name: 'switch branches',
    make(project) {
      remove('aspect-models/com.example.fleet')(project)
      writeFiles(project, {
        ...vans,
        ...aspect('Car', 'wheels'),
        ...plate('C3'),
        ...aspect('Bike', 'chain', BIKE),
      })
    },
    gives: { Car: 'wheels C3', Bike: 'chain' },
    artifacts: { '1.0.0/Truck.sample.json': false, '1.0.0/Van19.sample.json': 'C3' },
    declarations: { 'aspect:Truck': false, 'aspect:Van19': true },
  },
  {
    name: 'edit in the folder that came back',
    make: write(aspect('Car', 'brakes')),
    gives: { Car: 'brakes C3', Bike: 'chain' },
  },
  {
    name: 'break the configuration',
    make: saveThroughTemporaryFile(config({ emitt: {} })),
    gives: /emitt/,
  },
  {
    name: 'change the configuration',
    make: write(config({ emit: { sample: true, schema: true } })),
    gives: { Car: 'brakes C3', Bike: 'chain' },
    artifacts: { '1.0.0/Car.schema.json': 'brakes' },
  },
]

/** After these, every artifact has been made anew. */
export const lastChanges: readonly Change[] = [
  {
    name: 'switch to a branch without models',
    make: remove('aspect-models'),
    gives: /aspect-models/,
  },
  {
    name: 'switch back',
    make: write({ ...aspect('Car', 'horn'), ...plate('D4'), ...aspect('Bike', 'pump', BIKE) }),
    gives: { Car: 'horn D4', Bike: 'pump' },
  },
  { name: 'edit once more', make: write(plate('E5')), gives: { Car: 'horn E5', Bike: 'pump' } },
]

/**
 * chokidar, in Rollup and Vite, drops a change that comes within 50 ms of the last one to that
 * file.
 */
export const pastThrottle = () => setTimeout(60)

export const PATIENCE = { timeout: 60_000, interval: 50 }

/** For a test of many builds. */
export const LONG = { timeout: 600_000 }
