package org.convect.cli.web.http;

import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;

class OriginCheckTest {
  @Test
  void beyondTheLoopbackAnyHostGoesButOnlyWithItsOwnOrigin() {
    OriginCheck check = new OriginCheck(false, "0.0.0.0");
    assertThatCode(() -> check.require("lab.invalid:8087", "http://lab.invalid:8087"))
        .doesNotThrowAnyException();
    assertThatThrownBy(() -> check.require("lab.invalid:8087", "http://other.invalid"))
        .isInstanceOf(Refusal.class);
  }
}
