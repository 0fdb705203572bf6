# An illustrative port to start from. Change it to yours, then run: portdust forecast scenario.yaml
# Paths are relative to this file. Decimals take a point. "portdust check" lists every error.
version: 1
name: My port

site:
  crs: "EPSG:25831"                 # your UTM zone; "portdust init DIR --at LAT,LON --time-zone Z" finds it
  time_zone: Europe/Madrid          # for days, working hours and any time without a UTC offset
  land: land.geojson                # an illustrative shore: draw your own, since all outside its polygons is sea
  sea_temperature_c: 21             # or twelve monthly values, or {provider: open-meteo}; leave it out inland
  population: 100000                # of the town on that land, whose warmth stirs the air at night

# By default, the grid extends 5 km around the sources, and the period is that of the weather.
# grid: {x_min: 346000, y_min: 4546000, nx: 40, ny: 40, cell_m: 250}
# period: {start: "2026-06-15T00:00", hours: 48}

weather:
  file: wind.csv                    # illustrative; a row for each hour or minute, with the direction that the wind comes from
  height_m: 10                      # the anemometer's height

pollutants: [pm10, settleable]
background_ug_m3: {pm10: 20}        # what is in the air without the port
# With monitors, the forecast learns the background, and gives the chance of an exceedance:
# observations: {file: pm10.csv}   # time, and a column for each monitor, named like its receptor
limits: eu-2008                     # or eu-2030, who-2021, mx-2021

# Where the verdict is given: x and y in metres, or lat and lon.
receptors:
  - {id: school, x: 350900, y: 4552100}
  - {id: houses, lat: 41.1081, lon: 1.2405}

# "portdust list operations", "portdust list materials" and "portdust list controls" show the choices.
sources:
  - id: crane-1
    operation: ship-unloading
    material: tapioca
    x: 351080
    y: 4551280
    hours: ["06:00-14:00", "15:00-22:00"]  # local time; all day if left out
    # from: "2026-06-15T06:00"      # a ship's call
    # until: "2026-06-16T18:00"
    # controls: [eco-hopper]        # measures that cut the dust
    # standby_controls: [fogging]   # those that a plan may switch on before it stops the work

  - id: stacker
    operation: handling
    material: coal
    x: 350850
    y: 4551150
    hours: ["06:00-14:00"]
    tonnes_per_day: 8000
    moisture_pct: 3

  - id: piles
    operation: wind-erosion         # only in wind above 10 m/s
    material: coal
    polygon: [[350700, 4551250], [350850, 4551250], [350850, 4551400], [350700, 4551400]]
    covered_pct: 50
    moisture_pct: 3
    hours: ["06:00-14:00"]          # when the piles are worked

# "portdust plan" gives the orders that keep the limits in this share of possible days.
plan: {confidence_pct: 90}

# Stop work in strong wind. "portdust compare" tells what each rule saves and costs.
# rules: [{id: stop-at-9, suspend_at_ms: 9}]
