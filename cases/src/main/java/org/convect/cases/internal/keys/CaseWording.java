package org.convect.cases.internal.keys;

import java.util.Optional;
import org.convect.base.ConvectException;
import org.convect.base.Wording;
import org.convect.cases.internal.units.Dimension;
import org.convect.cases.internal.units.DisplayUnits;
import org.convect.cases.internal.units.Quantity;
import org.convect.cases.internal.units.UserText;
import org.jspecify.annotations.Nullable;

/**
 * Words the library's messages in the terms of a case: inputs by their keys, values as they were
 * typed, and temperatures on the reader's scale.
 *
 * @param source the case, if it could be read
 */
public record CaseWording(DisplayUnits display, @Nullable Case source) implements Wording {
  /** The wording in SI and kelvin, where there is no case. */
  public static final CaseWording SI = of(DisplayUnits.SI);

  /** Returns the wording of a message that quotes no value of a case. */
  public static CaseWording of(DisplayUnits display) {
    return new CaseWording(display, null);
  }

  @Override
  public String temperature(double kelvin) {
    return display.unit(Dimension.TEMPERATURE).symbol().equals("K") || !Double.isFinite(kelvin)
        ? Wording.PLAIN.temperature(kelvin)
        : display.amount(kelvin, Dimension.TEMPERATURE);
  }

  @Override
  public String input(String quantity) {
    return quantity.startsWith("--") ? quantity : find(quantity).map(Key::id).orElse(quantity);
  }

  private Optional<Key> find(String quantity) {
    return (source == null ? Keys.ALL : source.vocabulary()).find(quantity);
  }

  @Override
  public String given(String quantity, String plain) {
    return source == null
        ? plain
        : find(quantity).flatMap(source::quantity).map(Quantity::typed).orElse(plain);
  }

  @Override
  public String setting(String quantity, String value) {
    return input(quantity) + ": " + value;
  }

  @Override
  public String listing(String things) {
    return "`convect "
        + (things.equals("keys") ? "solve --help" : things)
        + "` lists the "
        + things;
  }

  /** Returns an error's message, on one line. */
  public String message(ConvectException error) {
    return UserText.line(error.message(this));
  }
}
