import { NEST_NEW, nestCase } from '../nest.js'

export default { ...nestCase, create: (app) => app.generate(`${NEST_NEW} --type cjs`) }
