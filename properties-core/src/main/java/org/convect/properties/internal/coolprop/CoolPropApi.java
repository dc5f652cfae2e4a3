package org.convect.properties.internal.coolprop;

import com.sun.jna.NativeLong;
import com.sun.jna.Pointer;

/**
 * The functions of CoolPropLib.h that the backend calls, as JNA maps them directly. A C {@code
 * long} is 4 bytes on Windows and 8 elsewhere. {@link CoolPropLibrary} binds them.
 */
final class CoolPropApi {
  private CoolPropApi() {}

  static native NativeLong get_global_param_string(String param, byte[] output, int length);

  static native NativeLong get_fluid_param_string(
      String fluid, String param, byte[] output, int length);

  static native NativeLong get_param_index(String param);

  static native NativeLong get_input_pair_index(String pair);

  static native double HAPropsSI(
      String output,
      String name1,
      double value1,
      String name2,
      double value2,
      String name3,
      double value3);

  static native NativeLong AbstractState_factory(
      String backend, String fluids, Pointer code, Pointer message, NativeLong length);

  static native void AbstractState_free(
      NativeLong handle, Pointer code, Pointer message, NativeLong length);

  static native void AbstractState_fluid_names(
      NativeLong handle, byte[] names, Pointer code, Pointer message, NativeLong length);

  static native void AbstractState_set_fractions(
      NativeLong handle,
      double[] fractions,
      NativeLong count,
      Pointer code,
      Pointer message,
      NativeLong length);

  static native void AbstractState_specify_phase(
      NativeLong handle, String phase, Pointer code, Pointer message, NativeLong length);

  static native void AbstractState_unspecify_phase(
      NativeLong handle, Pointer code, Pointer message, NativeLong length);

  static native void AbstractState_update(
      NativeLong handle,
      NativeLong pair,
      double value1,
      double value2,
      Pointer code,
      Pointer message,
      NativeLong length);

  static native double AbstractState_keyed_output(
      NativeLong handle, NativeLong param, Pointer code, Pointer message, NativeLong length);

  static native double AbstractState_saturated_liquid_keyed_output(
      NativeLong handle, NativeLong param, Pointer code, Pointer message, NativeLong length);

  static native double AbstractState_first_partial_deriv(
      NativeLong handle,
      NativeLong of,
      NativeLong by,
      NativeLong constant,
      Pointer code,
      Pointer message,
      NativeLong length);

  static native void AbstractState_update_and_5_out(
      NativeLong handle,
      NativeLong pair,
      Pointer values1,
      Pointer values2,
      NativeLong count,
      Pointer params,
      Pointer out1,
      Pointer out2,
      Pointer out3,
      Pointer out4,
      Pointer out5,
      Pointer code,
      Pointer message,
      NativeLong length);
}
