package org.convect.cases;

import org.convect.base.Wording;
import org.convect.cases.internal.keys.Case;
import org.convect.cases.internal.keys.CaseWording;
import org.convect.cases.internal.units.DisplayUnits;
import org.jspecify.annotations.Nullable;

/** Names inputs and their values as a case file has them, with no advice for a command line. */
final class FileWording implements Wording {
  private final Wording caller;
  private final CaseWording file;

  FileWording(Wording caller, @Nullable Case keys) {
    this.caller = caller;
    this.file = new CaseWording(DisplayUnits.SI, keys);
  }

  @Override
  public String temperature(double kelvin) {
    return caller.temperature(kelvin);
  }

  @Override
  public String input(String quantity) {
    return file.input(quantity);
  }

  @Override
  public String given(String quantity, String plain) {
    return file.given(quantity, plain);
  }

  @Override
  public String setting(String quantity, String value) {
    return file.setting(quantity, value);
  }

  @Override
  public String listing(String things) {
    return caller.listing(things);
  }
}
