# From three monitors to a factor for a new material: see docs/monitors.md.
# All of this is illustrative, and nothing was measured. The readings are portdust's own values for the made-up releases
# in releases.csv, plus a drifting background, with 10 % of noise.
version: 1
name: Loading soybean meal (illustrative)
site: {crs: "EPSG:25831", time_zone: Europe/Madrid, roughness_m: 0.03}
grid: {x_min: 350930, y_min: 4551230, nx: 30, ny: 30, cell_m: 7}
period: {start: "2026-06-16T10:00", minutes: 70}
weather: {file: wind.csv, height_m: 3}
pollutants: [pm10]
background_ug_m3: {pm10: 32}
dispersion: {step_s: 1}
output: {interval_s: 6}

materials:
  - {id: soybean-meal, name_es: harina de soja, density_g_cm3: 1.3}

receptors:
  - {id: grimm-1, x: 351026, y: 4551349, height_m: 1.5}
  - {id: grimm-2, x: 351048, y: 4551343, height_m: 1.5}
  - {id: grimm-3, x: 351055, y: 4551323, height_m: 1.5, clock_offset_s: 12}  # its clock is 12 s slow

sources:
  - {id: loader, operation: ship-loading, material: soybean-meal, x: 351000, y: 4551300}
