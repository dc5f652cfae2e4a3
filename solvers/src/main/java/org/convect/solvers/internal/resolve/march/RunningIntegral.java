package org.convect.solvers.internal.resolve.march;

/** An integral along the flow, summed by the same rule as the equations so that balances close. */
final class RunningIntegral {
  private double value;
  private double previous;

  /** Returns what {@link #add} would make of it. */
  double with(BackwardDifference rule, double integrand) {
    return rule.base(value, previous) + integrand / rule.rate();
  }

  void add(BackwardDifference rule, double integrand) {
    double next = with(rule, integrand);
    previous = value;
    value = next;
  }

  double value() {
    return value;
  }
}
