package org.convect.base;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import org.convect.base.internal.Require;
import org.junit.jupiter.api.Test;

class WordingTest {
  private static final Wording KEYS =
      new Wording() {
        @Override
        public String temperature(double kelvin) {
          return Math.round(Kelvin.toCelsius(kelvin)) + " C";
        }

        @Override
        public String input(String quantity) {
          return quantity.replace(' ', '_');
        }

        @Override
        public String given(String quantity, String plain) {
          return "typed " + quantity;
        }
      };

  private static ConvectException tooSteep() {
    return catchThrowableOfType(
        ConvectException.class, () -> Require.between("insert angle", 95, "degrees", 0, 90));
  }

  @Test
  void aRefusalCarriesItsValueAndLimits() {
    ConvectException error = tooSteep();
    assertThat(error).hasMessage("insert angle is 95 degrees; give a value from 0 to 90 degrees");
    assertThat(error.value()).hasValue(95);
    assertThat(error.min()).hasValue(0);
    assertThat(error.max()).hasValue(90);
    assertThat(error.message(KEYS)).startsWith("insert_angle is typed insert angle; give");
  }

  @Test
  void anErrorCanBeRenamedOrMovedToASide() {
    assertThat(tooSteep().naming("helix angle").message(KEYS))
        .startsWith("helix_angle is typed helix angle;");
    ConvectException outside = tooSteep().on(FluidSide.OUTSIDE);
    assertThat(outside).hasMessageStartingWith("outside: insert angle is 95");
    assertThat(outside.side()).hasValue(FluidSide.OUTSIDE);
    assertThat(outside.quantity()).isEmpty();
  }

  @Test
  void aWarningKeepsItsFieldsOnAnotherSide() {
    Warning warning =
        Warning.worded(WarningCode.BOILING, words -> "it boils at " + words.temperature(373.15))
            .about("surface temperature", 380, Double.NEGATIVE_INFINITY, 373.15)
            .from("hilpert")
            .on(FluidSide.OUTSIDE);
    assertThat(warning.message()).isEqualTo("outside: it boils at 373.15 K");
    assertThat(warning.message(KEYS)).isEqualTo("outside: it boils at 100 C");
    assertThat(warning.quantity()).hasValue("outer surface temperature");
    assertThat(warning.min()).isEmpty();
    assertThat(warning.max()).hasValue(373.15);
    assertThat(warning.correlation()).hasValue("hilpert");
  }

  @Test
  void anErrorSurvivesSerialisation() throws Exception {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(tooSteep());
    }
    try (ObjectInputStream in =
        new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray()))) {
      ConvectException copy = (ConvectException) in.readObject();
      assertThat(copy.message(KEYS)).isEqualTo(tooSteep().getMessage());
      assertThat(copy.quantity()).hasValue("insert angle");
    }
  }
}
