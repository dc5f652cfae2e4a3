package org.convect.cli.render.plot;

import org.convect.base.ConvectException;
import org.convect.base.ErrorCode;

/** Finds out whether this Java can set text, which a slim container's often cannot. */
public final class Fonts {
  private Fonts() {}

  /** Readies the graphics libraries for a machine with no display, or throws the cure. */
  public static void require() {
    System.setProperty("java.awt.headless", "true");
    try {
      Drawing.trySettingText();
    } catch (LinkageError | InternalError | RuntimeException e) {
      throw ConvectException.of(
          ErrorCode.INVALID_INPUT,
          "cannot draw: Java finds no fonts, or lacks its graphics libraries; install them (on"
              + " Debian or Ubuntu: apt-get install fontconfig fonts-dejavu-core libharfbuzz0b), or"
              + " take the series with --plot FILE.csv",
          e);
    }
  }
}
