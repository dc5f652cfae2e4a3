package org.convect.solvers.internal.explain;

import org.convect.solvers.Result;
import org.convect.solvers.internal.working.Working;

/** Says how hot and how cold the wetted and the outermost surface get, where they vary. */
public final class ExtremesWorking {
  private ExtremesWorking() {}

  public static void write(Working working) {
    between(
        working, "wetted", Result.COLDEST_SURFACE_TEMPERATURE, Result.HOTTEST_SURFACE_TEMPERATURE);
    between(
        working,
        "outermost",
        Result.COLDEST_OUTER_SURFACE_TEMPERATURE,
        Result.HOTTEST_OUTER_SURFACE_TEMPERATURE);
  }

  private static void between(Working working, String name, Result coldest, Result hottest) {
    if (working.has(coldest)
        && working.has(hottest)
        && working.value(hottest) > working.value(coldest)) {
      working.say(
          "Along its length the "
              + name
              + " surface lies between "
              + working.shown(coldest)
              + " and "
              + working.shown(hottest)
              + ".");
    }
  }
}
