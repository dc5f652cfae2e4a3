package org.convect.solvers.internal.resolve;

import org.convect.base.ConvectException;
import org.convect.base.internal.Words;
import org.convect.correlations.Correlation;
import org.convect.correlations.Entry;
import org.convect.correlations.Groups;
import org.convect.correlations.Ratio;
import org.convect.solvers.internal.model.geometry.CrossSection;
import org.convect.solvers.internal.model.geometry.GeometrySpec;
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
    if (context.path().storedHeat() != null) {
      throw refusal(
          "is for a steady wall, but this body cools or warms", "give a surface temperature");
    }
    double limit = context.geometry().laminarEnd(inlet);
    if (inlet.reynolds() > limit) {
      throw refusal(
          "is for laminar flow, but Re is "
              + Words.number(inlet.reynolds(), 4)
              + (section.isChannel() ? " at the inlet" : " at the trailing edge")
              + ", and the flow is laminar only up to "
              + Words.number(limit),
          "lower the flow");
    }
    if (context.givenOverall().isPresent()) {
      throw refusal(
          "works out the fluid's own h, but an overall coefficient already includes one",
          "give an outer coefficient");
    }
    return section;
  }

  private static CrossSection section(GeometrySpec geometry) {
    CrossSection section = geometry.crossSection();
    if (section != null) {
      return section;
    }
    if (geometry.withoutInsert() != null) {
      throw refusal("is for an empty pipe, but this one has an insert", "leave the insert out");
    }
    throw refusal(
        "is for a pipe, an annulus, parallel plates or a flat plate, but the surface here is "
            + geometry.surface().id(),
        "choose one of those");
  }

  private static ConvectException refusal(String reason, String cure) {
    return ConvectException.invalidWorded(
        "method",
        words -> "resolve " + reason + "; " + cure + ", or use " + words.setting("method", "mean"));
  }
}
