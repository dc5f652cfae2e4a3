package org.convect.properties.internal.coolprop;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.function.Function;

/**
 * Lends native states of one fluid, so that no two threads ever hold the same one.
 *
 * <p>A state takes about a megabyte for each component, which the garbage collector does not see.
 * So a pool owns none. All pools share one bounded list of idle states, and a state serves every
 * composition of its components.
 */
final class StatePool {
  /** The bound on the idle states, counted in components. */
  static final int MOST_IDLE_COMPONENTS = 48;

  /** The most recently used comes first. Its lock guards {@link #idleComponents} too. */
  private static final Deque<Idle> IDLE = new ArrayDeque<>();

  private static int idleComponents;

  private final String library;
  private final String fluids;
  private final double[] fractions;

  private record Idle(String library, String fluids, NativeState state, int components) {}

  StatePool(String library, String fluids, double... fractions) {
    this.library = library;
    this.fluids = fluids;
    this.fractions = fractions.clone();
  }

  /** Runs some work on a state, which may still have the phase that earlier work imposed. */
  <T> T with(Function<NativeState, T> work) {
    Idle loan = borrow();
    try {
      loan.state.setFractions(fractions);
      return work.apply(loan.state);
    } finally {
      giveBack(loan);
    }
  }

  /** Returns an output that needs no state, such as a limit. */
  double constant(Parameter parameter) {
    return with(state -> state.get(parameter));
  }

  static int idleComponents() {
    synchronized (IDLE) {
      return idleComponents;
    }
  }

  private Idle borrow() {
    synchronized (IDLE) {
      for (Iterator<Idle> each = IDLE.iterator(); each.hasNext(); ) {
        Idle idle = each.next();
        if (idle.fluids.equals(fluids) && idle.library.equals(library)) {
          each.remove();
          idleComponents -= idle.components;
          return idle;
        }
      }
    }
    NativeState state = new NativeState(library, fluids);
    return new Idle(library, fluids, state, library.equals("HEOS") ? state.components().size() : 1);
  }

  private static void giveBack(Idle loan) {
    synchronized (IDLE) {
      IDLE.addFirst(loan);
      idleComponents += loan.components;
      while (idleComponents > MOST_IDLE_COMPONENTS) {
        Idle oldest = IDLE.removeLast();
        idleComponents -= oldest.components;
        oldest.state.close();
      }
    }
  }
}
