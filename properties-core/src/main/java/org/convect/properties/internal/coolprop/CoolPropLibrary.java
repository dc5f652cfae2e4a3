package org.convect.properties.internal.coolprop;

import com.sun.jna.Native;
import org.convect.base.ConvectException;
import org.convect.base.ErrorCode;
import org.jspecify.annotations.Nullable;

/** The native library, which loads when this class is first used, and its process-wide calls. */
final class CoolPropLibrary {
  /**
   * Guards all that CoolProp shares between states: the error string, which reading empties; the
   * humid-air routines; and the fluid lists, which the first state of each kind fills.
   */
  static final Object LOCK = new Object();

  private static final int TEXT_LENGTH = 10_000;
  private static final @Nullable String PROBLEM = load();

  private CoolPropLibrary() {}

  private static @Nullable String load() {
    try {
      return LibrarySearch.bind();
    } catch (LinkageError e) {
      return "JNA does not run here ("
          + e.toString().replace('\n', ' ')
          + "); put it on the class path, and set jna.tmpdir to a folder that can hold programs";
    }
  }

  static boolean isAvailable() {
    return PROBLEM == null;
  }

  /**
   * Throws unless the library is loaded.
   *
   * @param subject what the message is about, such as {@code backend coolprop}
   */
  static void require(String subject) {
    if (PROBLEM != null) {
      throw ConvectException.of(
          ErrorCode.BACKEND_UNAVAILABLE, subject + " needs CoolProp, but " + PROBLEM);
    }
  }

  /** Returns the library's name and version, such as {@code CoolProp 7.2.0}. */
  static String title() {
    return "CoolProp " + global("version");
  }

  static String global(String parameter) {
    byte[] text = new byte[TEXT_LENGTH];
    synchronized (LOCK) {
      CoolPropApi.get_global_param_string(parameter, text, text.length);
    }
    return Native.toString(text, "UTF-8");
  }

  /** Returns a pure fluid's text parameter, which is empty if it has none. */
  static String about(String fluid, String parameter) {
    byte[] text = new byte[TEXT_LENGTH];
    synchronized (LOCK) {
      CoolPropApi.get_fluid_param_string(fluid, parameter, text, text.length);
    }
    return Native.toString(text, "UTF-8");
  }

  /** Returns a property of humid air, given a measure of humidity such as {@code W}. */
  static double humidAir(
      String output, double pressure, double temperature, String measure, double humidity) {
    synchronized (LOCK) {
      double value =
          CoolPropApi.HAPropsSI(output, "T", temperature, "P", pressure, measure, humidity);
      if (!Double.isFinite(value)) {
        throw new CoolPropException(global("errstring"));
      }
      return value;
    }
  }
}
