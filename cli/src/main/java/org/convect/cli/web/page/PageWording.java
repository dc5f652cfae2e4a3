package org.convect.cli.web.page;

import org.convect.base.ConvectException;
import org.convect.base.Wording;
import org.convect.cases.internal.keys.CaseWording;
import org.convect.cases.internal.units.UserText;

/** Words messages as for a case file, but with no advice about the command line. */
record PageWording(CaseWording inCase) implements Wording {
  @Override
  public String temperature(double kelvin) {
    return inCase.temperature(kelvin).replace("deg", "°");
  }

  @Override
  public String input(String quantity) {
    return quantity.startsWith("--vary") ? "the range" : inCase.input(quantity).replace("--", "");
  }

  @Override
  public String given(String quantity, String plain) {
    return inCase.given(quantity, plain);
  }

  @Override
  public String setting(String quantity, String value) {
    return inCase.setting(quantity, value);
  }

  @Override
  public String listing(String things) {
    return things.equals("keys")
        ? "clear its field"
        : "the field suggests the " + things + " as you type";
  }

  String message(ConvectException error) {
    return UserText.line(error.message(this));
  }
}
