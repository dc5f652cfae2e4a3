package org.convect.correlations;

import static java.lang.Math.pow;
import static java.lang.Math.sqrt;

/** A consumer's correlation with a ratio of its own. Its constants are made up. */
final class Chevron implements Correlation {
  private final Description description =
      Description.builder("chevron")
          .surfaces(Surface.CUSTOM_CHANNEL)
          .formula("Nu = 0.2 Re^0.7 Pr^(1/3) (β/60)^0.5")
          .namedRatios("β")
          .range(Range.of("β", 30, 60))
          .reference(Reference.FLUID)
          .build();

  @Override
  public Description description() {
    return description;
  }

  @Override
  public double nusselt(Groups groups) {
    return 0.2
        * pow(groups.reynolds(), 0.7)
        * Math.cbrt(groups.prandtl())
        * sqrt(groups.get("β") / 60);
  }
}
