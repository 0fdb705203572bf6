package org.portdust.core.text;

import static java.lang.Math.exp;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DigitsTest {
  @ParameterizedTest
  @CsvSource({
    "12.5,7,12.5",
    "0.000012345678,3,0.0000123",
    "4551300.4,3,4551300",
    "-0.5,3,-0.5",
    "99.96,3,100",
    "1e-20,2,0.00000000000000000001"
  })
  void aNumberHasAPointAndNoExponent(double value, int digits, String expected) {
    assertThat(Digits.plain(value, digits)).isEqualTo(expected);
  }

  @Property(tries = 300, seed = "1")
  void whatIsWrittenReadsBack(@ForAll @DoubleRange(min = -30, max = 30) double exponent) {
    double value = exp(exponent);
    assertThat(Double.parseDouble(Digits.plain(value, 7))).isCloseTo(value, withinPercentage(1e-4));
  }
}
