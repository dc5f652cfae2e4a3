package org.convect.cases.internal.problem;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import org.convect.base.ConvectException;
import org.convect.base.ErrorCode;
import org.convect.cases.internal.io.InputFile;
import org.convect.cases.internal.keys.Case;
import org.convect.cases.internal.keys.GeometryKind;
import org.convect.cases.internal.keys.Key;
import org.convect.cases.internal.keys.Keys;
import org.convect.correlations.PowerLaw;
import org.convect.correlations.Reference;
import org.convect.properties.Fluid;
import org.convect.solvers.Convect;
import org.convect.solvers.Flow;
import org.convect.solvers.FlowDirection;
import org.convect.solvers.Geometry;
import org.convect.solvers.Problem;
import org.convect.solvers.Solution;

/** Turns cases into the library's problems. Thread-safe; keep one, since it remembers tables. */
public final class ProblemBuilder {
  private static final String POWER_LAW = "power-law";
  private static final double[] TRIAL_VALUES = {1, 0.1, 0.01, 0.001, 10, 300};
  private static final List<Key> RATES = List.of(Key.VELOCITY, Key.MASS_FLOW, Key.VOLUME_FLOW);

  private final Convect convect;
  private final CaseFluids fluids;
  private final Consumer<String> notices;

  /**
   * Creates a builder of problems.
   *
   * @param files opens a fluid table
   * @param notices hears what a user should know but need not mend, perhaps many times over
   */
  public ProblemBuilder(
      Convect convect, Function<Path, InputFile> files, Consumer<String> notices) {
    this.convect = convect;
    this.notices = notices;
    this.fluids = new CaseFluids(convect.fluids(), files, notices);
  }

  /** Returns the library. */
  public Convect convect() {
    return convect;
  }

  /** Solves a case at its nominal values. */
  public Solution solve(Case source) {
    return convect.solve(of(source));
  }

  /**
   * Returns the problem that a case states, at its nominal values.
   *
   * @throws ConvectException if a key is missing or impossible, or would have no effect, as {@code
   *     find}, {@code target} and {@code between} would here
   */
  public Problem of(Case source) {
    KeyReader in = new KeyReader(source);
    in.take(Key.NAME);
    in.take(Key.FORMAT_VERSION);
    GeometryKind kind = in.geometry();
    in.requireSuited(kind);
    Geometry geometry = GeometryBuilder.of(kind, in);
    Problem problem = correlated(Problem.of(geometry, flow(in), WallBuilder.of(in, fluids)), in);
    if (in.has(Key.POSITION)) {
      problem = problem.position(in.number(Key.POSITION));
    }
    if (in.has(Key.ANGLE)) {
      problem = problem.angle(in.number(Key.ANGLE));
    }
    if (in.has(Key.SCHMIDT) || in.has(Key.MASS_DIFFUSIVITY)) {
      Key given = in.exactlyOne(List.of(Key.SCHMIDT, Key.MASS_DIFFUSIVITY));
      problem =
          given == Key.SCHMIDT
              ? problem.schmidt(in.number(given))
              : problem.massDiffusivity(in.number(given));
    }
    problem =
        switch (in.text(Key.METHOD)) {
          case "march" -> problem.march();
          case "resolve" -> problem.resolve();
          case "conduction" -> problem.conduction();
          default -> problem;
        };
    in.requireAllTaken();
    CaseMaterials.noteFarFromRoomTemperature(in, notices);
    WallBuilder.noteMissingWall(in, notices);
    return problem;
  }

  /**
   * Throws the error of a case whose keys do not go together. A key that {@code find} seeks may
   * have any of some trial values.
   */
  public void check(Case source) {
    Key sought = source.text(Key.FIND).flatMap(Keys::find).filter(Key::isNumber).orElse(null);
    if (sought == null) {
      checkGiven(source);
      return;
    }
    Case rest = source.without(Key.FIND, Key.TARGET, Key.BETWEEN);
    ConvectException first = null;
    for (double value : TRIAL_VALUES) {
      try {
        checkGiven(rest.with(sought, value));
        return;
      } catch (ConvectException e) {
        if (e.code() != ErrorCode.INVALID_INPUT) {
          return;
        }
        first = first == null ? e : first;
      }
    }
    throw Objects.requireNonNull(first);
  }

  /**
   * The library finds some conflicts only when it solves. The other methods are too slow to try.
   */
  private void checkGiven(Case source) {
    of(source);
    String method = source.text(Key.METHOD).orElse("mean");
    if (method.equals("mean") || method.equals("march")) {
      solve(source);
    }
  }

  /** Returns the fluid of a case that has no other keys. */
  public Fluid fluid(Case source) {
    KeyReader in = new KeyReader(source);
    Fluid fluid = fluids.of(in);
    in.take(Key.PRESSURE);
    in.requireAllTaken();
    return fluid;
  }

  /** Returns the pressure of a case in Pa, or the default. */
  public double pressure(Case source) {
    return new KeyReader(source).number(Key.PRESSURE);
  }

  private Flow flow(KeyReader in) {
    Flow flow = Flow.of(fluids.of(in)).temperature(in.number(Key.FLUID_TEMPERATURE));
    if (in.has(Key.PRESSURE)) {
      flow = flow.pressure(in.number(Key.PRESSURE));
    }
    if (in.has(Key.FLOW_DIRECTION)) {
      flow =
          flow.direction(
              GeometryBuilder.constant(FlowDirection.class, in.text(Key.FLOW_DIRECTION)));
    }
    if (in.has(Key.GRAVITY)) {
      flow = flow.gravity(in.number(Key.GRAVITY));
    }
    Key rate = in.exactlyOne(RATES);
    return switch (rate) {
      case MASS_FLOW -> flow.massFlow(in.number(rate));
      case VOLUME_FLOW -> flow.volumeFlow(in.number(rate));
      default -> flow.velocity(in.number(rate));
    };
  }

  private static Problem correlated(Problem problem, KeyReader in) {
    if (!in.has(Key.CORRELATION)) {
      return in.has(Key.POWER_LAW_C) ? powerLaw(problem, in) : problem;
    }
    String id =
        in.text(Key.CORRELATION).toLowerCase(Locale.ROOT).replace('_', '-').replace(' ', '-');
    return id.equals(POWER_LAW) ? powerLaw(problem, in) : problem.correlation(id);
  }

  private static Problem powerLaw(Problem problem, KeyReader in) {
    return problem.correlation(
        PowerLaw.of(
            in.number(Key.POWER_LAW_C),
            in.number(Key.POWER_LAW_M),
            in.number(Key.POWER_LAW_N),
            GeometryBuilder.constant(Reference.class, in.text(Key.POWER_LAW_REFERENCE))));
  }
}
