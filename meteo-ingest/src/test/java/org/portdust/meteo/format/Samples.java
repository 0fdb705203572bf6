package org.portdust.meteo.format;

/**
 * A small made-up file of each text layout. Each holds 5 m/s from 270 at 10:00 UTC on 2026-03-19,
 * then 10 m/s from 90.
 */
enum Samples {
  TOA5(
      "'time_zone': 'UTC+1'",
      """
      "TOA5","tower","CR1000"
      "TIMESTAMP","RECORD","WS_ms_Max","WS_ms_S_WVT","WindDir_D1_WVT","WindDir_SD1_WVT"
      "TS","RN","meters/second","meters/second","Deg","Deg"
      "","","Max","WVc","WVc","WVc"
      "2026-03-19 12:00:00",0,9,5,270,12
      "2026-03-19 13:00:00",1,"NAN",10,90,8
      """),
  DAVIS(
      "'time_zone': 'UTC', 'speed_unit': 'km/h'",
      """
      \t\tTemp\tWind\tWind\tWind\tHi\tHi
      Date\tTime\tOut\tSpeed\tDir\tRun\tSpeed\tDir
      19/03/26\t11:00 a\t12,1\t18,0\tW\t3\t25\tNW
      19/03/26\t12:00 p\t12,3\t36,0\tE\t6\t---\t---
      """),
  OPEN_METEO_JSON(
      "",
      """
      {"latitude": 41.1, "longitude": 1.2, "utc_offset_seconds": 3600,
       "hourly_units": {"time": "iso8601", "windspeed_10m": "km/h", "winddirection_10m": "°"},
       "hourly": {"time": ["2026-03-19T11:00", "2026-03-19T12:00", "2026-03-19T13:00"], "windspeed_10m": [18, 36, null], "winddirection_10m": [270, 90, null]}}
      """),
  OPEN_METEO_CSV(
      "",
      """
      latitude,longitude,elevation,utc_offset_seconds,timezone,timezone_abbreviation
      41.1,1.2,5.0,3600,Europe/Madrid,CET

      time,wind_speed_10m (m/s),wind_direction_10m (°)
      2026-03-19T11:15,1,1

      time,wind_speed_10m (m/s),wind_direction_10m (°)
      2026-03-19T11:00,5,270
      2026-03-19T12:00,10,90

      time,wind_speed_10m_max (m/s),wind_direction_10m_dominant (°)
      2026-03-19,12,100
      """),
  AEMET_FORECAST(
      "",
      """
      [{"prediccion": {"dia": [{"fecha": "2026-03-19T00:00:00", "vientoAndRachaMax": [
        {"direccion": ["O"], "velocidad": ["18"], "periodo": "10"}, {"value": "30", "periodo": "10"},
        {"direccion": ["E"], "velocidad": ["36"], "periodo": "11"}]}]}, "id": "35016"}]
      """),
  AEMET_OBSERVATIONS(
      "",
      """
      [{"idema": "0016A", "fint": "2026-03-19T11:00:00+0000", "vv": 5.0, "dv": 270.0, "vmax": 9.0, "dmax": 10.0},
       {"idema": "0016A", "fint": "2026-03-19T12:00:00", "vv": 10.0, "dv": 90.0}]
      """),
  AEMET_CSV(
      "",
      """
      "Una estación"
      Actualizado: jueves, 19 marzo 2026 a las 13:22 hora oficial

      "Fecha y hora oficial","Temperatura (ºC)","Velocidad del viento (km/h)","Dirección del viento","Racha (km/h)","Dirección de racha"
      "19/03/2026 13:00","14.0","36","Este","50","Sur"
      "19/03/2026 12:00","13.5","18","Oeste","",""
      """),
  PORTUS(
      "",
      """
      Valor nulo: -9999.9
      Fecha (GMT)\tAltura Signif. del Oleaje(m)\tDirecc. Media de Proced.(0=N,90=E)\tVelocidad media de Corriente(cm/s)\tVelocidad media del viento(m/s)\tDirec. de proced. del Viento(0=N,90=E)
      2026 03 19 10\t1.2\t33\t20\t5.0\t270
      2026 03 19 11\t-9999.9\t35\t21\t10.0\t90
      2026 03 19 12\t1.1\t35\t21\t-9999.9\t-9999.9
      """),
  XEMA(
      "'station': 'XE'",
      """
      ID,CODI_ESTACIO,CODI_VARIABLE,DATA_LECTURA,DATA_EXTREM,VALOR_LECTURA,CODI_ESTAT,CODI_BASE
      a,XE,30,19/03/2026 10:00:00 AM,,5,V,HO
      b,XE,30,19/03/2026 11:00:00 AM,,10,V,HO
      c,D5,30,19/03/2026 10:00:00 AM,,1.5,V,HO
      d,XE,31,19/03/2026 10:00:00 AM,,270,V,HO
      e,XE,31,19/03/2026 11:00:00 AM,,90,V,HO
      f,XE,32,19/03/2026 11:00:00 AM,,14.5,V,HO
      """),
  ISD_LITE(
      "",
      """
      2026 03 19 10   120    50 10110   270    50     2 -9999 -9999
      2026 03 19 11 -9999    50 10110    90   100     8    -1 -9999
      """),
  METAR(
      "",
      """
      #DEBUG: Format Typ    -> comma
      station,valid,tmpf,drct,sknt,skyc1,metar
      LERS,2026-03-19 10:00,55.4,270.00,9.72,FEW,LERS 191000Z 27010KT
      LERS,2026-03-19 11:00,M,90.00,19.44,M,LERS 191100Z 09019KT
      """),
  AERMET(
      "'time_zone': 'Europe/Madrid'",
      """
         41.100N    1.200E          UA_ID: 1  SF_ID: 2  OS_ID:  VERSION: 23132
      26  3 19  78 12  100.0  0.5  1.5  0.005  900.  600.  -80.0  0.1  1.0  0.2  5.00  270.0  10.0  288.0  2.0
      26  3 19  78 13  -999.  -9.  -9.  -9.000 -999. -999. -99999. 0.1  1.0  0.2  10.00  90.0  10.0  999.0  2.0
      """),
  SURF_DAT(
      "'station': '2'",
      """
      SURF.DAT        2.0             Made up
         1
      A comment
      NONE
        2026  78  12  2026  78  13   -1    2
         1
         2
      2026  78  12  1.0 10.0 999 2 285.0 80 1013.0 0
        5.0, 270.0, 999, 9999, 285.0, 80, 1013.0, 0
      2026  78  13
        1.0 10.0 999 2 285.0 80 1013.0 0 10.0 90.0
        999 2 285.0 80 1013.0 0
      """);

  final String settings;
  final String text;

  Samples(String settings, String text) {
    this.settings = settings;
    this.text = text;
  }
}
