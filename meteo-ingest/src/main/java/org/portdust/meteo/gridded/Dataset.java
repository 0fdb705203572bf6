package org.portdust.meteo.gridded;

import java.util.Arrays;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.portdust.core.input.InputException;
import org.portdust.core.input.Location;
import org.portdust.core.text.Message;
import ucar.nc2.NetcdfFile;

/** A NetCDF file's variables, found by name or by CF standard name. */
record Dataset(NetcdfFile file, Location location) {
  /** The first variable that fits one of the patterns, which are tried in turn. */
  Optional<Packed> find(String... patterns) {
    return Arrays.stream(patterns)
        .map(pattern -> Pattern.compile(pattern, Pattern.CASE_INSENSITIVE).asMatchPredicate())
        .flatMap(
            fits ->
                all()
                    .filter(
                        variable ->
                            fits.test(variable.name())
                                || fits.test(variable.text("standard_name"))))
        .findFirst();
  }

  Optional<Packed> named(String name) {
    return all().filter(variable -> variable.name().equals(name)).findFirst();
  }

  Stream<Packed> all() {
    return file.getVariables().stream().map(Packed::new);
  }

  InputException refusal(Message message) {
    return new InputException(location, message);
  }
}
