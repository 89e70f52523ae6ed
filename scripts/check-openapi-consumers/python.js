import { join } from 'node:path'
import { run } from '../check-package/shell.js'
import { installOnce } from './tools.js'

const PACKAGES = ['pydantic==2.11.7', 'python-dateutil==2.9.0.post0', 'urllib3==2.5.0']

async function createEnvironment(folder) {
  await run('python3', ['-m', 'venv', folder])
  await run(join(folder, 'bin/pip'), ['install', '--disable-pip-version-check', ...PACKAGES])
}

export const python = {
  name: 'python',
  generator: 'python',
  options: {},
  settings: (id) => ({ packageName: id }),
  async roundTrip(cases, folder) {
    const environment = await installOnce(PACKAGES.join(), createEnvironment)
    const args = [join(import.meta.dirname, 'round_trip.py'), ...cases.map(({ id }) => id)]
    return JSON.parse(await run(join(environment, 'bin/python'), args, folder))
  },
}
