# A forecast that learns: two days on a bulk quay, after two months of readings.
# All of it is illustrative. The readings were made from this scenario with the coal yard at 2.1 times its rate, plus a
# changing background, a road beside the school, and noise. The school's monitor is stuck from 16 to 17 March.
version: 1
name: A quay with monitors (illustrative)
site: {crs: "EPSG:25831", time_zone: Europe/Madrid, roughness_m: 0.1}
grid: {x_min: 348500, y_min: 4549000, nx: 22, ny: 20, cell_m: 250}
period: {start: "2026-03-19T00:00", hours: 48}
weather: {file: wind.csv}
pollutants: [pm10]
observations:
  file: pm10.csv
  background: [inland]
  alert_chance_pct: 30

receptors:
  - {id: school, x: 351500, y: 4552050}
  - {id: marina, x: 351900, y: 4550800}
  - {id: village, x: 350250, y: 4551750}
  - {id: beach, x: 352500, y: 4551700}

sources:
  - id: coal-yard
    operation: handling
    material: coal
    x: 351200
    y: 4551000
    tonnes_per_day: 30000
    moisture_pct: 2
  - id: grain-crane
    operation: ship-unloading
    material: tapioca
    x: 350900
    y: 4551450
    hours: ["06:00-22:00"]
    controls: [eco-hopper]
  - id: clinker-loader
    operation: ship-loading
    material: clinker
    x: 351550
    y: 4551400
    hours: ["06:00-14:00"]
