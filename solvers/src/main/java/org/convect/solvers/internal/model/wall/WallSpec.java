package org.convect.solvers.internal.model.wall;

import java.util.ArrayList;
import java.util.List;
import org.convect.base.ConvectException;
import org.convect.base.internal.Require;
import org.convect.solvers.internal.model.geometry.AnnulusSpec;
import org.convect.solvers.internal.model.geometry.BodySpec;
import org.convect.solvers.internal.model.geometry.ConduitSpec;
import org.convect.solvers.internal.model.geometry.GeometrySpec;
import org.convect.solvers.internal.model.geometry.PipeSpec;

/**
 * A wall condition with what may be added to it.
 *
 * @param radiation that of a body's wetted surface
 * @param outerRadiation that of a conduit's outermost surface
 * @param layers from the inside outward
 * @param otherWallFlux on the opposite wall of an annulus, in W/m²; NaN if not given
 * @param otherWallTemperature of that wall, in K; NaN if not given. With neither, it is insulated
 */
public record WallSpec(
    WallCondition condition,
    Radiation radiation,
    Radiation outerRadiation,
    List<LayerSpec> layers,
    Fouling fouling,
    double otherWallFlux,
    double otherWallTemperature) {
  public static final WallSpec ISOTHERMAL = of(new Isothermal());

  public static WallSpec of(WallCondition condition) {
    return new WallSpec(
        condition, Radiation.NONE, Radiation.NONE, List.of(), Fouling.NONE, Double.NaN, Double.NaN);
  }

  /** Returns this wall radiating to surroundings in K; NaN stands for the fluid's temperature. */
  public WallSpec withRadiation(double emissivity, double surroundings) {
    Require.between("emissivity", emissivity, "", 0, 1);
    if (emissivity > 0 && !condition.takesRadiation()) {
      throw misfit(
          "emissivity",
          "give a surface temperature, a heat flux (0 for a passive surface) or an outer"
              + " coefficient");
    }
    return new WallSpec(
        condition,
        new Radiation(emissivity, surroundings),
        outerRadiation,
        layers,
        fouling,
        otherWallFlux,
        otherWallTemperature);
  }

  /**
   * Returns this wall with its outermost surface radiating; NaN stands for the ambient temperature.
   */
  public WallSpec withOuterRadiation(double emissivity, double surroundings) {
    Require.between("outer emissivity", emissivity, "", 0, 1);
    if (!condition.takesOuterRadiation()) {
      throw misfit(
          "outer emissivity",
          "leave it out, or give an ambient temperature with an ambient fluid or an outer coefficient");
    }
    return new WallSpec(
        condition,
        radiation,
        new Radiation(emissivity, surroundings),
        layers,
        fouling,
        otherWallFlux,
        otherWallTemperature);
  }

  /** Returns this wall with other deposits; the quantity is the one that changes. */
  public WallSpec withFouling(String quantity, Fouling changed) {
    requireTakesLayers(quantity);
    return new WallSpec(
        condition, radiation, outerRadiation, layers, changed, otherWallFlux, otherWallTemperature);
  }

  private void requireTakesLayers(String quantity) {
    if (!condition.takesLayers()) {
      throw misfit(
          quantity,
          "leave it out, or give an outer surface temperature, or an ambient temperature with an outer coefficient, an ambient fluid or a burial depth");
    }
  }

  /** Returns this wall with a layer. A shell or insulation takes the place of an earlier one. */
  public WallSpec withLayer(String name, double thickness, double conductivity) {
    requireTakesLayers(name + " thickness");
    LayerSpec added = new LayerSpec(name, thickness, conductivity);
    List<LayerSpec> changed = new ArrayList<>(layers);
    int earlier = layers.size() - 1;
    while (earlier >= 0 && !layers.get(earlier).name().equals(name)) {
      earlier--;
    }
    if (earlier >= 0 && !name.equals(LayerSpec.FURTHER)) {
      changed.set(earlier, added);
    } else {
      changed.add(name.equals(LayerSpec.SHELL) ? 0 : changed.size(), added);
    }
    return new WallSpec(
        condition,
        radiation,
        outerRadiation,
        List.copyOf(changed),
        fouling,
        otherWallFlux,
        otherWallTemperature);
  }

  public WallSpec withOtherWallFlux(double flux) {
    Require.finite("other wall heat flux", flux, "W/m2");
    requireHeatedWall("other wall heat flux");
    return new WallSpec(condition, radiation, outerRadiation, layers, fouling, flux, Double.NaN);
  }

  public WallSpec withOtherWallTemperature(double kelvin) {
    Require.temperature("other wall temperature", kelvin);
    requireHeatedWall("other wall temperature");
    return new WallSpec(condition, radiation, outerRadiation, layers, fouling, Double.NaN, kelvin);
  }

  private void requireHeatedWall(String quantity) {
    if (!condition.passesHeat()) {
      throw misfit(quantity, "give the heated wall a condition too");
    }
  }

  private ConvectException misfit(String quantity, String cure) {
    return ConvectException.invalidInput(
        quantity, "does not go with " + condition.quantity() + "; " + cure);
  }

  public boolean hasOtherWallFlux() {
    return !Double.isNaN(otherWallFlux);
  }

  public boolean hasOtherWallTemperature() {
    return !Double.isNaN(otherWallTemperature);
  }

  /** Returns whether the opposite wall of an annulus has a condition of its own. */
  public boolean hasOtherWall() {
    return hasOtherWallFlux() || hasOtherWallTemperature();
  }

  /** Returns this wall as it holds the base of a heat sink. */
  public WallSpec onHeatSink() {
    return new WallSpec(
        condition.onHeatSink(),
        radiation,
        outerRadiation,
        layers,
        fouling,
        otherWallFlux,
        otherWallTemperature);
  }

  /** Throws if this wall makes no sense on a geometry. */
  public void requireFit(GeometrySpec geometry) {
    if (radiation.counts() && !(geometry instanceof BodySpec)) {
      throw geometry.refusal(
          "emissivity",
          geometry.isHeatSink()
              ? "open fins in a still fluid, at a velocity of 0"
              : "a plate, cylinder, sphere or jet");
    }
    condition.requireFit(geometry);
    if (condition.lagsBody()) {
      if (layers.isEmpty()) {
        throw ConvectException.invalidInput(
            "insulation thickness",
            "is missing; an inner temperature lies under insulation, and a bare body has a surface temperature");
      }
    } else {
      condition.requireLayersFit(geometry, this);
    }
    if (outerRadiation.isGiven()) {
      ConduitSpec.requireOutside(geometry, "outer emissivity");
    }
    if (hasOtherWall() && !(geometry instanceof AnnulusSpec)) {
      throw geometry.refusal(
          hasOtherWallFlux() ? "other wall heat flux" : "other wall temperature", "an annulus");
    }
  }

  boolean isBare() {
    return layers.isEmpty() && fouling.inner() == 0 && fouling.outer() == 0;
  }

  void requireBare(GeometrySpec geometry) {
    String suited =
        ConduitSpec.KINDS + ", a body with an inner temperature, or a bank with a tube fluid";
    if (!layers.isEmpty()) {
      throw geometry.refusal(layers.get(0).name() + " thickness", suited);
    }
    if (fouling.inner() > 0 || fouling.outer() > 0) {
      throw geometry.refusal(fouling.inner() > 0 ? "fouling" : "outer fouling", suited);
    }
  }

  /** Returns the surface that the fluid meets: of a lagged body, its outermost layer. */
  public GeometrySpec exposed(GeometrySpec geometry) {
    if (geometry instanceof PipeSpec pipe
        && !layers.isEmpty()
        && layers.get(0).name().equals(LayerSpec.SHELL)) {
      return pipe.inWallOf(layers.get(0).conductivity());
    }
    if (!condition.lagsBody()) {
      return geometry;
    }
    return ((BodySpec) geometry).grown(layers.stream().mapToDouble(LayerSpec::thickness).sum());
  }

  /**
   * Returns the resistance of all that lies under a body's exposed surface, per area of that
   * surface.
   */
  public double resistanceUnder(BodySpec exposed) {
    double resistance = fouling.outer();
    double depth = 0;
    for (int i = layers.size() - 1; i >= 0; i--) {
      LayerSpec layer = layers.get(i);
      resistance += exposed.layerResistance(depth, layer.thickness(), layer.conductivity());
      depth += layer.thickness();
    }
    return fouling.inner() == 0
        ? resistance
        : resistance + fouling.inner() * exposed.area() / exposed.grown(-depth).area();
  }
}
