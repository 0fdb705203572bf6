# Two days on Tarragona's bulk quays: a sea breeze, then a north-westerly gale.
# The operations, the weather, the background, the sea and the shoreline are illustrative. The quays are real, and so are
# the first five receptors, which are stations of the public air-quality network (positions: MITECO).
version: 1
name: Tarragona, bulk quays (illustrative)
site:
  crs: "EPSG:25831"
  time_zone: Europe/Madrid
  roughness_m: 0.1
  land: land.geojson
  sea_temperature_c: 14
  population: 130000
grid: {x_min: 344000, y_min: 4546000, nx: 48, ny: 40, cell_m: 250}
period: {start: "2026-03-19T00:00", hours: 48}
weather: {file: wind.csv}
pollutants: [pm10, settleable]
background_ug_m3: {pm10: 30}
limits: eu-2008
plan: {confidence_pct: 90}
output: {interval_s: 3600, emission_files: true}

receptors:
  - {id: Universitat Laboral, lat: 41.10368, lon: 1.20077}
  - {id: Bonavista, lat: 41.11588, lon: 1.19198}
  - {id: Parc de la Ciutat, lat: 41.11739, lon: 1.24165}
  - {id: Salut, lat: 41.12006, lon: 1.25447}
  - {id: Vila-seca, lat: 41.10243, lon: 1.14955}
  - {id: El Serrallo, x: 352000, y: 4552250}
  - {id: port gate, x: 350960, y: 4552160}
  - {id: breakwater, x: 351720, y: 4550980}

sources:
  - id: tapioca-crane
    operation: ship-unloading
    material: tapioca
    x: 351080
    y: 4551280
    hours: ["06:00-22:00"]
    controls: [eco-hopper]
  - id: phosphate-crane
    operation: ship-unloading
    material: phosphate
    x: 351600
    y: 4551620
    hours: ["14:00-22:00"]
  - id: alfalfa-loader
    operation: ship-loading
    material: alfalfa
    x: 350830
    y: 4551070
    hours: ["08:00-18:00"]
    tonnes_per_day: 3000
    moisture_pct: 2
  - id: clinker-loader
    operation: ship-loading
    material: clinker
    x: 350330
    y: 4550680
    hours: ["06:00-14:00", "22:00-02:00"]
    until: "2026-03-20T14:00"
  - id: ore-shovel
    operation: truck-loading
    material: silicomanganese
    x: 350900
    y: 4551600
    hours: ["08:00-16:00"]
  - id: coal-stacker
    operation: handling
    material: coal
    x: 351230
    y: 4550560
    tonnes_per_day: 12000
    moisture_pct: 4
  - id: coke-grab
    operation: handling
    material: coke
    x: 350080
    y: 4550620
    hours: ["06:00-14:00"]
    tonnes_per_day: 6000
    moisture_pct: 3
  - id: coal-piles
    operation: wind-erosion
    material: coal
    polygon: [[351040, 4550420], [351130, 4550370], [351390, 4550770], [351300, 4550820]]
    covered_pct: 60
    moisture_pct: 4
    hours: ["06:00-14:00"]
  - id: ore-yard
    operation: wind-erosion
    material: silicomanganese
    x: 350850
    y: 4551380
    covered_pct: 40
    moisture_pct: 2
    hours: ["08:00-16:00"]
  - id: quay-road
    operation: truck-traffic
    line: [[350900, 4551200], [350940, 4551750], [350900, 4552050]]
    hours: ["06:00-22:00"]
    trucks_per_day: 300
    truck_weight_t: 24
    trip_km: 1.7
    silt_pct: 12
    moisture_pct: 2
    covered_pct: 50
    controls: [paving]
