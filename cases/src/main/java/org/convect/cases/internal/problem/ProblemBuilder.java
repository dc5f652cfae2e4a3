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
import org.convect.cases.internal.keys.CaseKeys;
import org.convect.cases.internal.keys.FlowKeys;
import org.convect.cases.internal.keys.GeometryKind;
import org.convect.cases.internal.keys.Key;
import org.convect.cases.internal.keys.MethodKeys;
import org.convect.cases.internal.keys.QuestionKeys;
import org.convect.cases.internal.keys.VersionKeys;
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
  private static final List<Key> RATES =
      List.of(FlowKeys.VELOCITY, FlowKeys.MASS_FLOW, FlowKeys.VOLUME_FLOW);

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
    in.take(CaseKeys.NAME);
    in.take(VersionKeys.FORMAT_VERSION);
    GeometryKind kind = in.geometry();
    in.requireSuited();
    Geometry geometry = GeometryBuilder.of(kind, in);
    Problem problem = correlated(Problem.of(geometry, flow(in), WallBuilder.of(in, fluids)), in);
    if (in.has(MethodKeys.POSITION)) {
      problem = problem.position(in.number(MethodKeys.POSITION));
    }
    if (in.has(MethodKeys.ANGLE)) {
      problem = problem.angle(in.number(MethodKeys.ANGLE));
    }
    if (in.has(MethodKeys.SCHMIDT) || in.has(MethodKeys.MASS_DIFFUSIVITY)) {
      Key given = in.exactlyOne(List.of(MethodKeys.SCHMIDT, MethodKeys.MASS_DIFFUSIVITY));
      problem =
          given.equals(MethodKeys.SCHMIDT)
              ? problem.schmidt(in.number(given))
              : problem.massDiffusivity(in.number(given));
    }
    problem =
        switch (in.text(MethodKeys.METHOD)) {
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
    Key sought =
        source
            .text(QuestionKeys.FIND)
            .flatMap(source.vocabulary()::find)
            .filter(Key::isNumber)
            .orElse(null);
    if (sought == null) {
      checkGiven(source);
      return;
    }
    Case rest = source.without(QuestionKeys.FIND, QuestionKeys.TARGET, QuestionKeys.BETWEEN);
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
    String method = source.text(MethodKeys.METHOD).orElse("mean");
    if (method.equals("mean") || method.equals("march")) {
      solve(source);
    }
  }

  /** Returns the fluid of a case that has no other keys. */
  public Fluid fluid(Case source) {
    KeyReader in = new KeyReader(source);
    Fluid fluid = fluids.of(in);
    in.take(FlowKeys.PRESSURE);
    in.requireAllTaken();
    return fluid;
  }

  /** Returns the pressure of a case in Pa, or the default. */
  public double pressure(Case source) {
    return new KeyReader(source).number(FlowKeys.PRESSURE);
  }

  private Flow flow(KeyReader in) {
    Flow flow = Flow.of(fluids.of(in)).temperature(in.number(FlowKeys.FLUID_TEMPERATURE));
    if (in.has(FlowKeys.PRESSURE)) {
      flow = flow.pressure(in.number(FlowKeys.PRESSURE));
    }
    if (in.has(FlowKeys.FLOW_DIRECTION)) {
      flow =
          flow.direction(
              GeometryBuilder.constant(FlowDirection.class, in.text(FlowKeys.FLOW_DIRECTION)));
    }
    if (in.has(FlowKeys.GRAVITY)) {
      flow = flow.gravity(in.number(FlowKeys.GRAVITY));
    }
    Key rate = in.exactlyOne(RATES);
    double value = in.number(rate);
    if (rate.equals(FlowKeys.MASS_FLOW)) {
      return flow.massFlow(value);
    }
    return rate.equals(FlowKeys.VOLUME_FLOW) ? flow.volumeFlow(value) : flow.velocity(value);
  }

  private static Problem correlated(Problem problem, KeyReader in) {
    if (!in.has(MethodKeys.CORRELATION)) {
      return in.has(MethodKeys.POWER_LAW_C) ? powerLaw(problem, in) : problem;
    }
    String id =
        in.text(MethodKeys.CORRELATION)
            .toLowerCase(Locale.ROOT)
            .replace('_', '-')
            .replace(' ', '-');
    return id.equals(POWER_LAW) ? powerLaw(problem, in) : problem.correlation(id);
  }

  private static Problem powerLaw(Problem problem, KeyReader in) {
    return problem.correlation(
        PowerLaw.of(
            in.number(MethodKeys.POWER_LAW_C),
            in.number(MethodKeys.POWER_LAW_M),
            in.number(MethodKeys.POWER_LAW_N),
            GeometryBuilder.constant(Reference.class, in.text(MethodKeys.POWER_LAW_REFERENCE))));
  }
}
