package org.portdust.meteo;

/** A field with the cells of another record, and other air in them. */
public interface AlteredField extends WindField {
  WindField record();

  @Override
  default int cells() {
    return record().cells();
  }

  @Override
  default double cellM() {
    return record().cellM();
  }

  @Override
  default int cellAt(double x, double y) {
    return record().cellAt(x, y);
  }
}
