package org.convect.solvers;

import org.convect.correlations.Correlation;
import org.convect.correlations.Description;
import org.convect.correlations.Groups;
import org.convect.correlations.Reference;
import org.convect.correlations.Surface;

/** A film correlation that is one constant below a Reynolds number and another above it. */
record Stepped(double reynolds, double below, double above) implements Correlation {
  private static final Description DESCRIPTION =
      Description.builder("stepped")
          .surfaces(
              Surface.ROUND_CYLINDER, Surface.PIPE, Surface.ANNULUS_INNER, Surface.ANNULUS_OUTER)
          .formula("Nu = 20")
          .reference(Reference.FILM)
          .source("a test")
          .build();

  @Override
  public Description description() {
    return DESCRIPTION;
  }

  @Override
  public double nusselt(Groups groups) {
    return groups.reynolds() < reynolds ? below : above;
  }
}
