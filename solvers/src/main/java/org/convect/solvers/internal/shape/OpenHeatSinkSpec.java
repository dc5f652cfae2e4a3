package org.convect.solvers.internal.shape;

import java.util.List;
import org.convect.base.internal.Words;
import org.convect.correlations.Groups;
import org.convect.correlations.Ratio;
import org.convect.correlations.Surface;
import org.convect.correlations.internal.fin.GrooveView;
import org.convect.solvers.Orientation;
import org.convect.solvers.internal.film.NaturalSurface;
import org.convect.solvers.internal.model.flow.FlowSpec;
import org.convect.solvers.internal.model.geometry.BodySpec;
import org.convect.solvers.internal.model.geometry.FinSpec;
import org.convect.solvers.internal.working.Working;

/** A heat sink with open, vertical fins in a still fluid. Its back and its ends are insulated. */
public record OpenHeatSinkSpec(HeatSinkSizes sizes) implements BodySpec {
  @Override
  public Surface surface() {
    return Surface.OPEN_HEAT_SINK;
  }

  @Override
  public double area() {
    return sizes.grooveArea() + outerArea();
  }

  /** Returns the area of the two outer faces and the tips. */
  private double outerArea() {
    return (2 * sizes.finHeight() + sizes.finCount() * sizes.finThickness()) * sizes.length();
  }

  @Override
  public double lengthScale() {
    return sizes.gap();
  }

  @Override
  public Groups groups() {
    return withRatios(Groups.natural(surface(), 1, 1));
  }

  private Groups withRatios(Groups groups) {
    double gap = sizes.gap();
    return groups
        .with(Ratio.LENGTH_RATIO, sizes.length() / gap)
        .with(Ratio.FIN_HEIGHT_RATIO, sizes.finHeight() / gap)
        .with(Ratio.FIN_THICKNESS_RATIO, sizes.finThickness() / gap)
        .with(Ratio.FIN_COUNT, sizes.finCount());
  }

  @Override
  public FinSpec fins() {
    return sizes.fins(sizes.finHeight() + sizes.finThickness() / 2, area());
  }

  /** Returns the view factor from a groove to the surroundings. */
  private double grooveView() {
    return GrooveView.toSurroundings(sizes.finHeight(), sizes.gap(), sizes.length());
  }

  @Override
  public double radiatingArea(double emissivity) {
    return emissivity == 0
        ? 0
        : emissivity
            * (outerArea() + sizes.grooveArea() / (1 - emissivity + emissivity / grooveView()));
  }

  @Override
  public List<NaturalSurface> naturalSurfaces(FlowSpec flow) {
    if (flow.gravity().direction() != null) {
      throw refusal("flow direction", "a forced flow");
    }
    return List.of(new NaturalSurface(surface(), surface(), sizes.gap(), 1, this::withRatios));
  }

  @Override
  public boolean asksForGravity(FlowSpec flow) {
    return true;
  }

  @Override
  public void requireStillFit(FlowSpec flow, boolean underGravity) {
    if (!underGravity) {
      throw weightless(flow);
    }
  }

  @Override
  public double flowScale(FlowSpec flow, double inletDensity) {
    return 0;
  }

  @Override
  public double volumePerArea() {
    throw noVolume("give its surface temperature or heat rate instead");
  }

  @Override
  public boolean hasBase() {
    return true;
  }

  @Override
  public String noun() {
    return "heat sink";
  }

  @Override
  public BodySpec withoutFins() {
    return new PlateSpec(
        sizes.length(),
        sizes.width(),
        0,
        0,
        0,
        0,
        0,
        new PlatePose(Orientation.VERTICAL, Double.NaN));
  }

  @Override
  public String naturalLengthSymbol() {
    return "D";
  }

  @Override
  public void explainLength(Working working) {
    working.say("Ra and Nu are built on D, the gap between two fins.");
  }

  @Override
  public void explainRadiatingArea(Working working, double emissivity) {
    working.say(
        "The view factor from a groove to the surroundings is F = "
            + Words.number(grooveView())
            + ".");
    working.equation(
        "The black area that radiates as much as the outer faces and the grooves",
        "S = ε [A_o + A_g/(1 − ε + ε/F)]",
        radiatingArea(emissivity),
        "m2",
        "S = # × [# + #/(1 − # + #/#)]",
        emissivity,
        outerArea(),
        sizes.grooveArea(),
        emissivity,
        emissivity,
        grooveView());
  }
}
