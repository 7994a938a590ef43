// Runs one trial in this process and sends back its figures: trial.js NAME CLIENT SERVER OPTIONS_AS_JSON
import { clients } from './clients.js'

const [name, client, server, options = '{}'] = process.argv.slice(2)
const { default: trial } = await import(`./trials/${name}.js`)
const figures = await trial((player, extra) => clients[client](server, player, extra), JSON.parse(options))
process.stdout.write(`\n${JSON.stringify(figures)}\n`, () => process.exit())
