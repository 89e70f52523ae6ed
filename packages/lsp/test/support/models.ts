import { turtle } from '../../../../scripts/test-support/models.ts'

export const FLEET = 'urn:samm:com.example.fleet:1.0.0#'
export const SHARED = 'urn:samm:com.example.shared:1.0.0#'

export const CAR_FILE = 'aspect-models/com.example.fleet/1.0.0/Car.ttl'
export const SHARED_FILE = 'aspect-models/com.example.shared/1.0.0/Shared.ttl'

/** A model of the fleet, with each prefix on a line of its own. */
export const fleetModel = (body: string, namespace = FLEET) =>
  turtle(body, { namespace }).replaceAll('. @prefix', '.\n@prefix')

export const CAR = fleetModel(`@prefix common: <${SHARED}> .

:Car a samm:Aspect ;
   samm:preferredName "Car"@en ;
   samm:description "A car of the fleet."@en ;
   samm:properties ( :speed [ samm:property common:mass ; samm:optional true ] ) .

:speed a samm:Property ;
   samm:preferredName "speed"@en ;
   samm:description "How fast it goes."@en ;
   samm:characteristic :SpeedTrait .

:SpeedTrait a samm-c:Trait ;
   samm-c:baseCharacteristic common:Speed ;
   samm-c:constraint [
      a samm-c:RangeConstraint ;
      samm-c:maxValue "250"^^xsd:float
   ] .`)

export const SHARED_MODEL = fleetModel(
  `
:mass a samm:Property ;
   samm:preferredName "mass"@en ;
   samm:description "How heavy it is."@en ;
   samm:characteristic samm-c:Text .

:Speed a samm-c:Measurement ;
   samm:preferredName "Speed"@en ;
   samm:description "A speed over ground."@en ;
   samm:dataType xsd:float ;
   samm-c:unit unit:kilometrePerHour .`,
  SHARED,
)

export const FLEET_FILES = { [CAR_FILE]: CAR, [SHARED_FILE]: SHARED_MODEL }
