# Two days at the quarry of activities.csv. The place, the operations and the weather are illustrative.
version: 1
name: A limestone quarry (illustrative)
site: {crs: "EPSG:25830", time_zone: Europe/Madrid, roughness_m: 0.3}
grid: {x_min: 608500, y_min: 4728500, nx: 30, ny: 30, cell_m: 100}
weather: {file: wind.csv}
pollutants: [pm2.5, pm10, tsp, settleable]
background_ug_m3: {pm2.5: 8, pm10: 15}
limits: eu-2030

receptors:
  - {id: farm, x: 610550, y: 4729650}
  - {id: village, x: 610900, y: 4729100}

windbreaks:
  - {id: screen, line: [[609990, 4729930], [609990, 4730040], [610090, 4730040]], height_m: 6}

sources:
  - {id: haul-road, operation: unpaved-road, line: [[609400, 4730500], [609900, 4730300], [609950, 4730080]], hours: ["07:00-17:00"],
     trucks_per_day: 40, truck_weight_t: 45, surface: quarry-benches, moisture_ratio: 2.5}
  - {id: crusher, operation: processing, process: primary-crushing, material: limestone, x: 609950, y: 4730060, hours: ["07:00-17:00"],
     tonnes_per_day: 1200, controls: [enclosure]}
  - {id: screens, operation: processing, process: screening-wet, material: limestone, x: 609975, y: 4730030, hours: ["07:00-17:00"],
     tonnes_per_day: 1200}
  - {id: stacker, operation: handling, material: crushed-limestone, x: 610015, y: 4730010, hours: ["07:00-17:00"],
     tonnes_per_day: 1200, controls: [water-spray]}
  - {id: stockyard, operation: gust-erosion, polygon: [[610000, 4729980], [610080, 4729980], [610080, 4730030], [610000, 4730030]],
     shape: cone, threshold_ustar_ms: 1.0, hours: ["07:00-08:00"]}
  - {id: access-road, operation: paved-road, line: [[610080, 4729970], [610400, 4729730]], hours: ["07:00-17:00"],
     trucks_per_day: 48, truck_weight_t: 27, surface: quarry, controls: [sweeping]}
