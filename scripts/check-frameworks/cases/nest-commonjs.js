import { NEST_NEW, nestCase } from '../nest.js'

export default {
  ...nestCase(''),
  async create(app) {
    await app.generate(`${NEST_NEW} --type cjs`)
    app.editManifest(({ devDependencies }) => {
      // The template's range starts at 30.0, which cannot require Nest's own ES modules.
      devDependencies.jest = '30.5.2'
      devDependencies['ts-jest'] = '29.4.15'
    })
  },
}
