package org.convect.properties.internal.coolprop;

import com.sun.jna.Memory;
import com.sun.jna.Native;
import com.sun.jna.NativeLong;
import com.sun.jna.Pointer;
import java.lang.ref.Cleaner;
import java.lang.ref.Reference;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import org.convect.properties.internal.Resources;

/**
 * One of CoolProp's AbstractState objects, for one thread at a time. It is freed when closed or
 * unreachable. Each call throws {@link CoolPropException} if CoolProp refuses it.
 */
final class NativeState implements AutoCloseable {
  static final String ANY_PHASE = "";

  private static final Cleaner CLEANER = Cleaner.create();
  private static final int MESSAGE_BYTES = 2000;
  private static final NativeLong LENGTH = new NativeLong(MESSAGE_BYTES);
  private static final NativeLong ONE = new NativeLong(1);
  private static final int BATCH = 5;

  // Byte offsets into the block that the calls share.
  private static final int CODE = 0;
  private static final int INPUTS = 8;
  private static final int OUTPUTS = 24;
  private static final int PARAMS = 64;
  private static final int MESSAGE = 104;

  private final Memory block = new Memory(MESSAGE + MESSAGE_BYTES);
  private final ByteBuffer view = block.getByteBuffer(0, MESSAGE).order(ByteOrder.nativeOrder());
  private final Pointer message = block.share(MESSAGE);
  private final Pointer params = block.share(PARAMS);
  private final Pointer[] slots = new Pointer[2 + BATCH];
  private final List<Parameter> batch;
  private final NativeLong handle;
  private final Cleaner.Cleanable cleanable;
  private String phase = ANY_PHASE;
  private double[] fractions = {};

  /**
   * Creates a state.
   *
   * @param fluids bare names: CoolProp would read a fraction in a name by the user's locale
   * @param fractions none for a pure fluid
   */
  NativeState(String library, String fluids, double... fractions) {
    // An incompressible refuses the expansion coefficient; the temperature just fills its slot.
    Parameter last = library.equals("INCOMP") ? Parameter.TEMPERATURE : Parameter.EXPANSION;
    batch =
        List.of(
            Parameter.DENSITY,
            Parameter.VISCOSITY,
            Parameter.CONDUCTIVITY,
            Parameter.SPECIFIC_HEAT,
            last);
    block.clear();
    for (int i = 0; i < slots.length; i++) {
      slots[i] = block.share(INPUTS + 8L * i);
    }
    for (int i = 0; i < BATCH; i++) {
      params.setNativeLong((long) i * NativeLong.SIZE, batch.get(i).index);
    }
    // Before version 8, the first state of each kind fills shared lists without a lock.
    synchronized (CoolPropLibrary.LOCK) {
      handle = CoolPropApi.AbstractState_factory(library, fluids, block, message, LENGTH);
    }
    check();
    cleanable = CLEANER.register(this, new Release(handle));
    setFractions(fractions);
  }

  /** Changes the composition of a mixture or solution. A pure fluid has no fractions. */
  void setFractions(double[] newFractions) {
    if (newFractions.length > 0 && !Arrays.equals(newFractions, fractions)) {
      fractions = new double[0]; // Unknown, if the call fails.
      CoolPropApi.AbstractState_set_fractions(
          handle, newFractions, new NativeLong(newFractions.length), block, message, LENGTH);
      check();
      fractions = newFractions.clone();
    }
  }

  private record Release(NativeLong handle) implements Runnable {
    @Override
    public void run() {
      try (Memory scratch = new Memory(8 + MESSAGE_BYTES)) {
        CoolPropApi.AbstractState_free(handle, scratch, scratch.share(8), LENGTH);
      }
    }
  }

  /** Spares later updates the search for the phase, given as {@code phase_gas} or the like. */
  void impose(String newPhase) {
    if (newPhase.equals(phase)) {
      return;
    }
    if (newPhase.equals(ANY_PHASE)) {
      CoolPropApi.AbstractState_unspecify_phase(handle, block, message, LENGTH);
    } else {
      CoolPropApi.AbstractState_specify_phase(handle, newPhase, block, message, LENGTH);
    }
    check();
    phase = newPhase;
  }

  void update(Parameter pair, double first, double second) {
    CoolPropApi.AbstractState_update(handle, pair.index, first, second, block, message, LENGTH);
    check();
  }

  double get(Parameter output) {
    return checked(
        CoolPropApi.AbstractState_keyed_output(handle, output.index, block, message, LENGTH));
  }

  double getOfSaturatedLiquid(Parameter output) {
    return checked(
        CoolPropApi.AbstractState_saturated_liquid_keyed_output(
            handle, output.index, block, message, LENGTH));
  }

  /** Returns ∂ρ/∂T at constant pressure. */
  double densitySlope() {
    return checked(
        CoolPropApi.AbstractState_first_partial_deriv(
            handle,
            Parameter.DENSITY.index,
            Parameter.TEMPERATURE.index,
            Parameter.PRESSURE.index,
            block,
            message,
            LENGTH));
  }

  List<String> components() {
    byte[] names = new byte[MESSAGE_BYTES];
    CoolPropApi.AbstractState_fluid_names(handle, names, block, message, LENGTH);
    check();
    return Resources.split(Native.toString(names, "UTF-8"), ",");
  }

  /** Moves to a state, and returns a {@link Sample} array filled up to the expansion. */
  double[] read(double pressure, double temperature) {
    view.putDouble(INPUTS, pressure).putDouble(INPUTS + 8, temperature);
    // The batch call hides errors, and leaves the slots from the failed one on as they were.
    for (int i = 0; i < BATCH; i++) {
      view.putDouble(OUTPUTS + 8 * i, Double.NaN);
    }
    CoolPropApi.AbstractState_update_and_5_out(
        handle,
        Parameter.PRESSURE_AND_TEMPERATURE.index,
        slots[0],
        slots[1],
        ONE,
        params,
        slots[2],
        slots[3],
        slots[4],
        slots[5],
        slots[6],
        block,
        message,
        LENGTH);
    check();
    double[] values = new double[Sample.CHANNELS];
    for (int i = 0; i < BATCH; i++) {
      values[i] = view.getDouble(OUTPUTS + 8 * i);
      if (Double.isNaN(values[i])) {
        update(Parameter.PRESSURE_AND_TEMPERATURE, pressure, temperature);
        values[i] = get(batch.get(i));
      }
    }
    return values;
  }

  /** Moves a compressible fluid to a state, and returns every channel of a {@link Sample}. */
  double[] readComplete(double pressure, double temperature) {
    double[] values = read(pressure, temperature);
    values[Sample.ENTHALPY] = get(Parameter.ENTHALPY);
    values[Sample.SPEED_OF_SOUND] = get(Parameter.SPEED_OF_SOUND);
    return values;
  }

  private double checked(double value) {
    check();
    return value;
  }

  private void check() {
    try {
      long code = NativeLong.SIZE == Long.BYTES ? view.getLong(CODE) : view.getInt(CODE);
      if (code != 0) {
        // Only code 1 writes a message; after the others the buffer holds an older one.
        throw new CoolPropException(
            code == 1 ? message.getString(0, "UTF-8") : "error " + code + ", with no message");
      }
    } finally {
      Reference.reachabilityFence(this); // No free during the call that this check follows.
    }
  }

  @Override
  public void close() {
    cleanable.clean();
  }
}
