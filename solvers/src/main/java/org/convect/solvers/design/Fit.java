package org.convect.solvers.design;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import org.convect.base.Warning;
import org.convect.correlations.PowerLaw;
import org.convect.correlations.Reference;
import org.convect.solvers.design.internal.fit.Estimate;
import org.convect.solvers.design.internal.fit.FittedLaw;

/** The constants of Nu = C Re^m Pr^n that a {@link Regression} found. Immutable. */
public final class Fit {
  private final List<Measurement> measurements;
  private final List<Constant> constants;
  private final double confidence;
  private final double[] residuals;
  private final double rSquared;
  private final List<Warning> warnings;

  Fit(List<Measurement> measurements, double confidence, FittedLaw law) {
    this.measurements = measurements;
    this.constants = List.of(new Constant(law.c()), new Constant(law.m()), new Constant(law.n()));
    this.confidence = confidence;
    this.residuals = law.residuals();
    this.rSquared = law.rSquared();
    this.warnings = law.warnings();
  }

  /** Returns C; its interval is symmetric in ln C. */
  public Constant c() {
    return constants.get(0);
  }

  /** Returns the exponent of Re. */
  public Constant m() {
    return constants.get(1);
  }

  /** Returns the exponent of Pr. */
  public Constant n() {
    return constants.get(2);
  }

  /** Returns the level of the intervals, such as 0.95. */
  public double confidence() {
    return confidence;
  }

  /** Returns the fit as a correlation, with properties where the measurements took theirs. */
  public PowerLaw powerLaw(Reference reference) {
    return PowerLaw.of(c().value(), m().value(), n().value(), reference);
  }

  /** Returns the measurements, in the order given. */
  public List<Measurement> measurements() {
    return measurements;
  }

  /** Returns measured over fitted Nu, less 1, for each measurement. */
  public double[] residuals() {
    return residuals.clone();
  }

  /** Returns the root mean square of the residuals. */
  public double rmsResidual() {
    return Math.sqrt(Arrays.stream(residuals).map(r -> r * r).sum() / residuals.length);
  }

  /** Returns the part of the variance of ln Nu that the fit explains, if Nu varies. */
  public OptionalDouble rSquared() {
    boolean varies = measurements.stream().mapToDouble(Measurement::nusselt).distinct().count() > 1;
    return varies && Double.isFinite(rSquared)
        ? OptionalDouble.of(rSquared)
        : OptionalDouble.empty();
  }

  /** Returns the doubts about the fit, and those about its measurements. */
  public List<Warning> warnings() {
    return warnings;
  }

  @Override
  public String toString() {
    return "Nu = " + c().value() + " Re^" + m().value() + " Pr^" + n().value();
  }

  /** A constant with its confidence interval, by Student's t. */
  public static final class Constant {
    private final Estimate estimate;

    private Constant(Estimate estimate) {
      this.estimate = estimate;
    }

    /** Returns the best value. */
    public double value() {
      return estimate.value();
    }

    /** Returns the lower end of the interval; the value itself if that was held. */
    public double lower() {
      return estimate.lower();
    }

    /** Returns the upper end of the interval; the value itself if that was held. */
    public double upper() {
      return estimate.upper();
    }

    /** Returns whether it was held, and not fitted. */
    public boolean isHeld() {
      return estimate.isHeld();
    }
  }
}
