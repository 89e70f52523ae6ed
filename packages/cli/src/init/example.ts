export const EXAMPLE_PATH = 'com.example.building/1.0.0/Thermostat.ttl'

export const EXAMPLE_MODEL = `@prefix : <urn:samm:com.example.building:1.0.0#> .
@prefix samm: <urn:samm:org.eclipse.esmf.samm:meta-model:2.2.0#> .
@prefix samm-c: <urn:samm:org.eclipse.esmf.samm:characteristic:2.2.0#> .
@prefix unit: <urn:samm:org.eclipse.esmf.samm:unit:2.2.0#> .
@prefix xsd: <http://www.w3.org/2001/XMLSchema#> .

:Thermostat a samm:Aspect ;
   samm:preferredName "Thermostat"@en ;
   samm:description "What the thermostat of a room measures and does."@en ;
   samm:properties ( :temperature :mode ) ;
   samm:operations ( ) ;
   samm:events ( ) .

:temperature a samm:Property ;
   samm:preferredName "Temperature"@en ;
   samm:description "The temperature of the room."@en ;
   samm:characteristic :Temperature ;
   samm:exampleValue "21.5"^^xsd:double .

:mode a samm:Property ;
   samm:preferredName "Mode"@en ;
   samm:description "What the thermostat is set to do."@en ;
   samm:characteristic :Mode ;
   samm:exampleValue "heating" .

:Temperature a samm-c:Measurement ;
   samm:preferredName "Temperature"@en ;
   samm:description "A temperature in degrees Celsius."@en ;
   samm:dataType xsd:double ;
   samm-c:unit unit:degreeCelsius .

:Mode a samm-c:Enumeration ;
   samm:preferredName "Mode"@en ;
   samm:description "The modes of a thermostat."@en ;
   samm:dataType xsd:string ;
   samm-c:values ( "heating" "cooling" "off" ) .
`
