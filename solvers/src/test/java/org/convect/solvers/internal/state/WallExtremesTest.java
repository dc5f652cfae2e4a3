package org.convect.solvers.internal.state;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.convect.base.ConvectException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WallExtremesTest {
  @Test
  void onlyTheSideAwayFromTheFluidIsKnownFromAPeak() {
    assertThat(WallExtremes.farthest(350, 300)).isEqualTo(new WallExtremes(350, Double.NaN));
    assertThat(WallExtremes.farthest(250, 300)).isEqualTo(new WallExtremes(Double.NaN, 250));
    assertThat(WallExtremes.farthest(300, 300)).isEqualTo(new WallExtremes(300, 300));
    assertThat(List.of(WallExtremes.farthest(350, 300), WallExtremes.farthest(250, 300)))
        .allMatch(WallExtremes::isKnown);
    assertThat(WallExtremes.UNKNOWN.isKnown()).isFalse();
  }

  @ParameterizedTest
  @CsvSource({"290, 350", "300, 350", "301, 250"})
  void theFartherOfTheTwoIsThePeak(double inlet, double peak) {
    assertThat(WallExtremes.between(250, 350).farthestFrom(inlet)).isEqualTo(peak);
  }

  @Test
  void aWallAtAbsoluteZeroIsRefused() {
    assertThat(WallExtremes.between(0.5, 9).physical().coldest()).isEqualTo(0.5);
    assertThatThrownBy(WallExtremes.between(0, 9)::physical).isInstanceOf(ConvectException.class);
  }
}
