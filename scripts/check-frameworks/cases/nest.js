import { NEST_NEW, nestCase } from '../nest.js'

export default { ...nestCase('.js'), create: (app) => app.generate(`${NEST_NEW} --type esm`) }
