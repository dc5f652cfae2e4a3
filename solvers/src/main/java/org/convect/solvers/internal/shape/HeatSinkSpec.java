package org.convect.solvers.internal.shape;

import org.convect.correlations.Groups;
import org.convect.correlations.Ratio;
import org.convect.correlations.Surface;
import org.convect.solvers.Result;
import org.convect.solvers.internal.model.flow.FlowSpec;
import org.convect.solvers.internal.model.geometry.Face;
import org.convect.solvers.internal.model.geometry.FinSpec;
import org.convect.solvers.internal.model.geometry.FlatFace;
import org.convect.solvers.internal.model.geometry.GeometrySpec;
import org.convect.solvers.internal.working.Working;

/** A heat sink under an insulated shroud. Its grooves are rectangular ducts that share the flow. */
public record HeatSinkSpec(HeatSinkSizes sizes, Bore bore) implements ConduitSpec {
  /** The loss of a sudden contraction, over the share of the dynamic pressure that it adds. */
  private static final double CONTRACTION = 0.42;

  @Override
  public Surface surface() {
    return Surface.RECTANGLE;
  }

  @Override
  public double area() {
    return sizes.grooveArea();
  }

  @Override
  public double lengthScale() {
    return 2 / (1 / sizes.gap() + 1 / sizes.finHeight());
  }

  @Override
  public Groups groups() {
    double aspect = sizes.gap() / sizes.finHeight();
    return bore.applyTo(ConduitSpec.super.groups(), lengthScale())
        .with(Ratio.ASPECT_RATIO, Math.min(aspect, 1 / aspect));
  }

  @Override
  public FinSpec fins() {
    return sizes.fins(sizes.finHeight(), area());
  }

  @Override
  public double inletArea() {
    return sizes.width() * sizes.finHeight();
  }

  @Override
  public double reynoldsArea() {
    return opening() * inletArea();
  }

  /** Returns σ: the share of the face that is open. */
  private double opening() {
    return 1 - sizes.finCount() * sizes.finThickness() / sizes.width();
  }

  @Override
  public double flowLength() {
    return sizes.length();
  }

  @Override
  public double lossFactor(double darcyFriction) {
    return ConduitSpec.super.lossFactor(darcyFriction) + endLosses();
  }

  /** Returns the losses into and out of the grooves, over G²/2ρ. */
  private double endLosses() {
    double narrowing = 1 - opening() * opening();
    return narrowing * (CONTRACTION + narrowing);
  }

  @Override
  public boolean hasBase() {
    return true;
  }

  @Override
  public GeometrySpec in(FlowSpec flow) {
    if (!flow.isStill()) {
      return this;
    }
    if (!bore.equals(Bore.PLAIN)) {
      String given =
          bore.roughness() > 0
              ? "roughness"
              : bore.entry() == Bore.PLAIN.entry() ? "friction" : "entry";
      throw refusal(given, "a forced flow");
    }
    return new OpenHeatSinkSpec(sizes);
  }

  @Override
  public String noun() {
    return "heat sink";
  }

  @Override
  public Face face() {
    return new FlatFace(area(), lengthScale(), flowLength());
  }

  @Override
  public void requireRadiating() {
    throw refusal("emissivity", "open fins in a still fluid, at a velocity of 0");
  }

  @Override
  public void explainPressureDrop(Working working, double massFlux, double density) {
    working.equation(
        "Losses into and out of the grooves, σ being the open share of the face",
        "K = " + CONTRACTION + " (1 − σ^2) + (1 − σ^2)^2",
        endLosses(),
        "",
        "K = # × (1 − #^2) + (1 − #^2)^2",
        CONTRACTION,
        opening(),
        opening());
    working.equation(
        "Pressure drop",
        "Δp = [f (L/D) + K] G^2/(2 ρ)",
        Result.PRESSURE_DROP,
        "Δp = [# × (#/#) + #] × #^2/(2 × #)",
        working.value(Result.DARCY_FRICTION),
        flowLength(),
        lengthScale(),
        endLosses(),
        massFlux,
        density);
  }
}
