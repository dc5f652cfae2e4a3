package org.convect.correlations.internal.formula;

import java.util.function.Function;
import org.convect.correlations.Groups;
import org.convect.correlations.internal.Evaluation;

/** The value of one regime, laminar or turbulent, with whatever auto adds to it. */
public interface RegimeBranch {
  Evaluation evaluate(Groups groups);

  /** Returns the local value at x/L. */
  double local(Groups groups, double fraction);

  /** Returns a cheap upper bound of the mean. */
  default double ceiling(Groups groups) {
    return Double.POSITIVE_INFINITY;
  }

  /** Returns a branch that hands each call to the one that the groups select. */
  static RegimeBranch choosing(Function<Groups, RegimeBranch> choice) {
    return new RegimeBranch() {
      @Override
      public Evaluation evaluate(Groups groups) {
        return choice.apply(groups).evaluate(groups);
      }

      @Override
      public double local(Groups groups, double fraction) {
        return choice.apply(groups).local(groups, fraction);
      }

      @Override
      public double ceiling(Groups groups) {
        return choice.apply(groups).ceiling(groups);
      }
    };
  }
}
