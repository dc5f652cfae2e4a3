package org.convect.cases.internal.keys;

import static org.convect.cases.internal.keys.KeyDeclaration.text;
import static org.convect.cases.internal.keys.Release.V0_1;

import org.convect.base.ConvectException;
import org.convect.cases.internal.units.UserText;

/** The version of the vocabulary that a case is written in. */
public final class VersionKeys {
  static final KeyGroup GROUP = new KeyGroup();

  public static final Key FORMAT_VERSION =
      GROUP.add(
          V0_1,
          text("format_version", "the version of this vocabulary that the case is written in")
              .orElse("1"));

  private VersionKeys() {}

  static void requireKnown(String version) {
    if (!version.equals("1") && !version.equals("1.0")) {
      throw ConvectException.invalidInput(
          FORMAT_VERSION.id(),
          "is "
              + UserText.quote(version)
              + ", but this release reads only version 1; install a newer Convect");
    }
  }
}
