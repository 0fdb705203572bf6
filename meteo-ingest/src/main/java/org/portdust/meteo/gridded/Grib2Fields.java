package org.portdust.meteo.gridded;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.portdust.core.input.InputException;
import org.portdust.core.input.Location;
import org.portdust.core.text.Message;
import org.portdust.core.text.Shell;
import ucar.nc2.grib.grib2.Grib2Pds;
import ucar.nc2.grib.grib2.Grib2Record;
import ucar.nc2.grib.grib2.Grib2RecordScanner;
import ucar.nc2.grib.grib2.Grib2SectionGridDefinition;
import ucar.unidata.io.RandomAccessFile;

/** The fields near the ground in a GRIB 2 file. */
final class Grib2Fields {
  private static final int ABOVE_GROUND = 103;
  private static final int CCSDS_PACKING = 42;

  /** The ground, and two ways to name the whole sky. */
  private static final Set<Integer> WHOLE_COLUMN = Set.of(1, 10, 200);

  /**
   * Mercator, polar stereographic and Lambert grids keep their flags at octet 47, the others at 55.
   */
  private static final Set<Integer> PROJECTED = Set.of(10, 20, 30, 31);

  private Grib2Fields() {}

  static List<GribField> scan(RandomAccessFile file, Path path) throws IOException {
    List<GribField> fields = new ArrayList<>();
    for (Grib2RecordScanner scanner = new Grib2RecordScanner(file); scanner.hasNext(); ) {
      Grib2Record record = scanner.next();
      Grib2Pds product =
          record.getDiscipline() == 0 && record.getPDSsection().getPDSTemplateNumber() <= 2
              ? record.getPDS()
              : null;
      Optional<GribField.Kind> kind = Optional.ofNullable(product).flatMap(Grib2Fields::kind);
      if (product == null || kind.isEmpty()) {
        continue;
      }
      if (record.getDataRepresentationSection().getDataTemplate() == CCSDS_PACKING) {
        throw new InputException(
            Location.of(path), Message.of("gridded.ccsds", Shell.quoted(path.toString())));
      }
      Grib2SectionGridDefinition grid = record.getGDSsection();
      int flags = grid.getRawBytes()[PROJECTED.contains(grid.getGDSTemplateNumber()) ? 46 : 54];
      long runS = record.getReferenceDate().getMillis() / 1000;
      if (record.getDataRepresentationSection().getDataPoints() > grid.getNumberPoints()
          || (long) grid.getNumberPoints() > (long) grid.getGDS().getNx() * grid.getGDS().getNy()) {
        throw new IOException("A field has more values than its grid");
      }
      long validS = runS + product.getForecastTime() * GribField.unitS(product.getTimeUnit(), 2);
      fields.add(
          new GribField(
              kind.get(),
              product.getLevelValue1(),
              runS,
              validS,
              grid.calcCRC(),
              () -> grid.getGDS().makeHorizCoordSys(),
              (flags & GribField.ALONG_GRID) != 0,
              () -> record.readData(file)));
    }
    return fields;
  }

  /** By the WMO's table 4.2. */
  private static Optional<GribField.Kind> kind(Grib2Pds product) {
    String parameter = product.getParameterCategory() + "." + product.getParameterNumber();
    if (parameter.equals("6.1") && WHOLE_COLUMN.contains(product.getLevelType1())) {
      return Optional.of(GribField.Kind.CLOUD_PCT);
    }
    Map<String, GribField.Kind> kinds =
        Map.of(
            "2.0",
            GribField.Kind.DIRECTION,
            "2.1",
            GribField.Kind.SPEED,
            "2.2",
            GribField.Kind.EAST,
            "2.3",
            GribField.Kind.NORTH,
            "0.0",
            GribField.Kind.TEMPERATURE_K);
    return Optional.ofNullable(kinds.get(parameter))
        .filter(kind -> product.getLevelType1() == ABOVE_GROUND);
  }
}
