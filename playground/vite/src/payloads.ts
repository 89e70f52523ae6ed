import type Movement from 'aspect:Movement'
import { Activity } from 'aspect:Movement'

export const tour: Movement = {
  bikeId: 'SXB-042',
  activity: Activity.Riding,
  speed: 21.5,
  charge: 78,
  boxTemperature: 4.2,
  position: { latitude: 48.5818, longitude: 7.7509 },
  stops: [
    {
      place: { en: 'Cathedral square', de: 'Münsterplatz', fr: 'Place de la Cathédrale' },
      arrival: '2026-04-14T09:40:00Z',
    },
  ],
}

/** Its type is right, so only the validator can tell what is wrong with it. */
export const faultyTour: Movement = {
  ...tour,
  speed: 61,
  charge: 77.5,
  stops: tour.stops.map((stop) => ({ ...stop, arrival: '2026-02-30T09:40:00Z' })),
}
