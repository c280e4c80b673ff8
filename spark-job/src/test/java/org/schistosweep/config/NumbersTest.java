package org.schistosweep.config;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.schistosweep.spelling.Numbers;

class NumbersTest {
  @Property(seed = "1", tries = 300)
  void anyDoubleReadsBackFromItsCanonicalText(@ForAll long bits) {
    double number = Double.longBitsToDouble(bits * 0x9e3779b97f4a7c15L) + 0.0;
    Assume.that(Double.isFinite(number));
    assertThat(Numbers.parse(Numbers.canonical(number), false).map(BigDecimal::doubleValue))
        .contains(number);
  }
}
