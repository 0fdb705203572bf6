package org.portdust.meteo.gridded;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.portdust.meteo.Air;
import ucar.nc2.grib.grib1.Grib1Record;
import ucar.nc2.grib.grib1.Grib1RecordScanner;
import ucar.nc2.grib.grib1.Grib1SectionProductDefinition;
import ucar.unidata.io.RandomAccessFile;

/**
 * The fields near the ground in a GRIB 1 file, by the WMO's parameter table or by ECMWF's table
 * 128.
 */
final class Grib1Fields {
  private static final int ABOVE_GROUND = 105;
  private static final int ECMWF_TABLE = 128;
  private static final int LONG_FORECAST = 10;
  private static final Map<Integer, GribField.Kind> WMO =
      Map.of(
          31,
          GribField.Kind.DIRECTION,
          32,
          GribField.Kind.SPEED,
          33,
          GribField.Kind.EAST,
          34,
          GribField.Kind.NORTH,
          11,
          GribField.Kind.TEMPERATURE_K);
  private static final Map<Integer, GribField.Kind> ECMWF =
      Map.of(
          164,
          GribField.Kind.CLOUD_FRACTION,
          165,
          GribField.Kind.EAST,
          166,
          GribField.Kind.NORTH,
          167,
          GribField.Kind.TEMPERATURE_K);

  private Grib1Fields() {}

  static List<GribField> scan(RandomAccessFile file) throws IOException {
    List<GribField> fields = new ArrayList<>();
    for (Grib1RecordScanner scanner = new Grib1RecordScanner(file); scanner.hasNext(); ) {
      Grib1Record record = scanner.next();
      Grib1SectionProductDefinition product = record.getPDSsection();
      boolean byEcmwf =
          product.getTableVersion() == ECMWF_TABLE
              && ECMWF.containsKey(product.getParameterNumber());
      GribField.Kind kind = (byEcmwf ? ECMWF : WMO).get(product.getParameterNumber());
      int range = product.getTimeRangeIndicator();
      if (kind == null
          || (!byEcmwf
              && (product.getLevelType() != ABOVE_GROUND
                  || product.getTableVersion() == ECMWF_TABLE))
          || (range > 1 && range != LONG_FORECAST)) {
        continue;
      }
      long steps =
          range == LONG_FORECAST
              ? 256L * product.getTimeValue1() + product.getTimeValue2()
              : product.getTimeValue1();
      long runS = record.getReferenceDate().getMillis() / 1000;
      double heightM =
          byEcmwf ? Air.WIND_HEIGHT_M : product.getLevelValue1() * 256.0 + product.getLevelValue2();
      var grid = record.getGDSsection();
      boolean alongGrid = (grid.getGDS().getResolution() & GribField.ALONG_GRID) != 0;
      fields.add(
          new GribField(
              kind,
              heightM,
              runS,
              runS + steps * GribField.unitS(product.getTimeUnit(), 1),
              grid.calcCRC(),
              () -> grid.getGDS().makeHorizCoordSys(),
              alongGrid,
              () -> record.readData(file)));
    }
    return fields;
  }
}
