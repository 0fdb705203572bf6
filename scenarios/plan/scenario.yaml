# Three ships over two days, with homes downwind of the sea breeze. In which hours should work stop?
#   portdust plan scenarios/plan
# The operations, the receptors, the background and the weather are illustrative.
version: 1
name: Three ships on Tarragona's bulk quays (illustrative)
site:
  crs: "EPSG:25831"
  time_zone: Europe/Madrid
  land: ../tarragona/land.geojson
  sea_temperature_c: 14
  population: 130000
grid: {x_min: 348500, y_min: 4548750, nx: 24, ny: 20, cell_m: 250}
period: {start: "2026-03-19T00:00", hours: 48}
weather: {file: ../tarragona/wind.csv}
pollutants: [pm10, settleable]
background_ug_m3: {pm10: 32}
limits: eu-2030
plan: {confidence_pct: 90}   # The limits must hold in 90 % of the ways that these days may turn out.

receptors:
  - {id: El Serrallo, x: 352000, y: 4552250}
  - {id: school, x: 351650, y: 4552200}
  - {id: port gate, x: 350960, y: 4552160}
  - {id: marina, x: 351900, y: 4551400}

sources:
  - id: phosphate-crane
    operation: ship-unloading
    material: phosphate
    x: 351600
    y: 4551620
    hours: ["06:00-22:00"]
    tonnes_per_day: 5000
  - id: ore-crane
    operation: ship-unloading
    material: manganese-ore
    x: 351080
    y: 4551280
    hours: ["06:00-22:00"]
    tonnes_per_day: 9000
    priority: 2            # A lost tonne counts twice here.
  - id: clinker-loader
    operation: ship-loading
    material: clinker
    x: 350830
    y: 4551070
    tonnes_per_day: 8000
  - id: quay-road
    operation: truck-traffic
    line: [[350900, 4551200], [350940, 4551750], [350900, 4552050]]
    hours: ["06:00-22:00"]
    trucks_per_day: 300
    controls: [paving]
    fixed: true            # The plan may not slow or stop it.
