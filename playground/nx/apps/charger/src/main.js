import Charger from '../generated/com.example.charging/1.0.0/Charger.js'

const { power } = Charger.properties
console.log(`The charger gives ${power.get({ power: 11 })} ${power.characteristic.unit.symbol}`)
