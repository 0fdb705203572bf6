# Un puerto ilustrativo para empezar. Adáptelo al suyo y ejecute: portdust forecast scenario.yaml
# Las rutas son relativas a este archivo. Los decimales llevan punto. "portdust check" lista todos los errores.
version: 1
name: Mi puerto

site:
  crs: "EPSG:25831"                 # su huso UTM; "portdust init CARPETA --at LAT,LON --time-zone Z" lo calcula
  time_zone: Europe/Madrid          # para los días, los horarios y toda hora que no indique su desfase UTC
  land: land.geojson                # una costa ilustrativa: dibuje la suya, pues todo lo que queda fuera de sus polígonos es mar
  sea_temperature_c: 21             # o doce valores mensuales, o {provider: open-meteo}; quítela si no hay mar
  population: 100000                # de la ciudad, cuyo calor agita el aire de noche

# Sin grid, la malla abarca 5 km en torno a los focos. Sin period, se usa el periodo de la meteorología.
# grid: {x_min: 346000, y_min: 4546000, nx: 40, ny: 40, cell_m: 250}
# period: {start: "2026-06-15T00:00", hours: 48}

weather:
  file: wind.csv                    # ilustrativo; una fila por hora o minuto, con la dirección de la que viene el viento
  height_m: 10                      # la altura del anemómetro

pollutants: [pm10, settleable]
background_ug_m3: {pm10: 20}        # lo que hay en el aire sin el puerto
# Con monitores, la previsión aprende el fondo y da la probabilidad de superación:
# observations: {file: pm10.csv}   # la hora, y una columna por monitor con el nombre de su receptor
limits: eu-2008                     # o eu-2030, who-2021, mx-2021

# Dónde se da el veredicto: x e y en metros, o lat y lon.
receptors:
  - {id: colegio, x: 350900, y: 4552100}
  - {id: viviendas, lat: 41.1081, lon: 1.2405}

# "portdust list operations", "portdust list materials" y "portdust list controls" muestran las opciones.
sources:
  - id: grúa-1
    operation: ship-unloading
    material: tapioca
    x: 351080
    y: 4551280
    hours: ["06:00-14:00", "15:00-22:00"]  # hora local; todo el día si se omite
    # from: "2026-06-15T06:00"      # la escala de un buque
    # until: "2026-06-16T18:00"
    # controls: [eco-hopper]        # medidas que reducen el polvo
    # standby_controls: [nebulización]  # las que un plan puede poner en marcha antes de parar el trabajo

  - id: apiladora
    operation: handling
    material: carbón
    x: 350850
    y: 4551150
    hours: ["06:00-14:00"]
    tonnes_per_day: 8000
    moisture_pct: 3

  - id: parvas
    operation: wind-erosion         # solo con viento de más de 10 m/s
    material: carbón
    polygon: [[350700, 4551250], [350850, 4551250], [350850, 4551400], [350700, 4551400]]
    covered_pct: 50
    moisture_pct: 3
    hours: ["06:00-14:00"]          # cuándo se trabaja en las parvas

# "portdust plan" da las órdenes que cumplen los límites en este porcentaje de los días posibles.
plan: {confidence_pct: 90}

# Parar con viento fuerte. "portdust compare" dice qué ahorra y qué cuesta cada regla.
# rules: [{id: parar-a-9, suspend_at_ms: 9}]
