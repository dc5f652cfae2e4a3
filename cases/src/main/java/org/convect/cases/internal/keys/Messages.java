package org.convect.cases.internal.keys;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.convect.base.ConvectException;
import org.convect.cases.internal.units.Quantity;
import org.convect.cases.internal.units.UserText;
import org.jspecify.annotations.Nullable;

/** Rewords the library's errors in the terms of a case. */
public final class Messages {
  private static final Pattern SI_VALUE =
      Pattern.compile(
          " is -?\\d[\\d.]*(?:e-?\\d+)?(?: (?:[^ ;,:]+|Pa s|[WJ]/\\([^)]*\\)))?(?=[;,:])");

  private Messages() {}

  /** Returns an error's message with its quantity as a key, and the value as it was typed. */
  public static String of(ConvectException error, @Nullable Case source) {
    String message = UserText.line(error.getMessage());
    String quantity = error.quantity().orElse("");
    if (quantity.isEmpty() || !message.startsWith(quantity)) {
      return message;
    }
    Optional<Key> key = Keys.find(quantity);
    if (key.isEmpty()) {
      return message;
    }
    String rest = message.substring(quantity.length());
    Optional<Quantity> typed = source == null ? Optional.empty() : source.quantity(key.get());
    Matcher value = SI_VALUE.matcher(rest);
    if (typed.isPresent() && value.lookingAt()) {
      rest = " is " + typed.get().typed() + rest.substring(value.end());
    }
    return key.get().id() + rest;
  }
}
