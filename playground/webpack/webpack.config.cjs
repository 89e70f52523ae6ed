const samm = require('unplugin-samm/webpack')

module.exports = {
  mode: 'production',
  target: 'node',
  entry: './src/main.mjs',
  cache: { type: 'filesystem' },
  plugins: [
    samm({
      models: ['../../fixtures/models/com.example.fleet'],
      include: ['Movement'],
      emit: { schema: true, docs: true },
    }),
  ],
}
