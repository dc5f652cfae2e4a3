package org.convect.solvers.internal.resolve;

import org.convect.base.ConvectException;
import org.convect.base.internal.Words;
import org.convect.correlations.Correlation;
import org.convect.correlations.Entry;
import org.convect.correlations.Groups;
import org.convect.correlations.Ratio;
import org.convect.correlations.Surface;
import org.convect.correlations.internal.conduit.Transition;
import org.convect.solvers.internal.model.geometry.AnnulusSpec;
import org.convect.solvers.internal.model.geometry.GeometrySpec;
import org.convect.solvers.internal.model.geometry.PipeSpec;
import org.convect.solvers.internal.model.wall.StoredHeat;
import org.convect.solvers.internal.resolve.march.CrossSection;
import org.convect.solvers.internal.state.SolveContext;

/** Refuses the problems that the laminar equations do not describe. */
final class LaminarScope {
  private LaminarScope() {}

  /**
   * Returns the section of a problem that can be resolved.
   *
   * @throws ConvectException with the reason, for any other
   */
  static CrossSection sectionOf(SolveContext context) {
    CrossSection section = section(context.geometry());
    Correlation correlation = context.correlation();
    if (correlation != null) {
      throw refusal(
          "uses no correlation, but " + correlation.description().id() + " is named",
          "leave that out");
    }
    if (context.problem().underGravity()) {
      throw ConvectException.invalidWorded(
          "method",
          words ->
              "resolve leaves out buoyancy, but gravity counts in this case; give a flow with "
                  + words.setting("gravity", "0")
                  + ", or use "
                  + words.setting("method", "mean"));
    }
    Groups inlet = context.inletGroups();
    if (inlet.has(Ratio.RELATIVE_ROUGHNESS) && inlet.get(Ratio.RELATIVE_ROUGHNESS) > 0) {
      throw refusal("is for smooth walls, but this one is rough", "leave the roughness out");
    }
    if (inlet.has(Ratio.FRICTION_COEFFICIENT)) {
      throw refusal("works out the drag itself, but a measured drag is given", "leave that out");
    }
    if (section.isChannel() && inlet.entry() == Entry.DEVELOPED) {
      throw refusal(
          "starts from a uniform temperature, which a developed entry does not have",
          "give a combined or a thermal entry");
    }
    if (context.condition() instanceof StoredHeat) {
      throw refusal(
          "is for a steady wall, but this body cools or warms", "give a surface temperature");
    }
    double limit = laminarEnd(inlet);
    if (inlet.reynolds() > limit) {
      throw refusal(
          "is for laminar flow, but Re is "
              + Words.number(inlet.reynolds(), 4)
              + (section.isChannel() ? " at the inlet" : " at the trailing edge")
              + ", and the flow is laminar only up to "
              + Words.number(limit),
          "lower the flow");
    }
    return section;
  }

  /** Returns the highest Re at which the flow is laminar throughout. */
  static double laminarEnd(Groups groups) {
    return groups.surface() == Surface.PLATE
        ? groups.get(Ratio.TRANSITION_REYNOLDS)
        : Transition.laminarEnd(groups);
  }

  private static CrossSection section(GeometrySpec geometry) {
    if (geometry instanceof PipeSpec pipe) {
      if (pipe.insert() != null) {
        throw refusal("is for an empty pipe, but this one has an insert", "leave the insert out");
      }
      return CrossSection.pipe(pipe.diameter());
    }
    if (geometry instanceof AnnulusSpec annulus) {
      double other = annulus.innerHeated() ? annulus.outerDiameter() : annulus.innerDiameter();
      return CrossSection.annulus(annulus.wallDiameter(), other);
    }
    return switch (geometry.surface()) {
      case PLATE -> CrossSection.flatPlate();
      case PLATES -> CrossSection.plates(geometry.lengthScale() / 2, true);
      case PLATES_ONE_HEATED -> CrossSection.plates(geometry.lengthScale() / 2, false);
      default ->
          throw refusal(
              "is for a pipe, an annulus, parallel plates or a flat plate, but the surface here is "
                  + geometry.surface().id(),
              "choose one of those");
    };
  }

  static ConvectException refusal(String reason, String cure) {
    return ConvectException.invalidWorded(
        "method",
        words -> "resolve " + reason + "; " + cure + ", or use " + words.setting("method", "mean"));
  }
}
