package org.convect.solvers.internal.model.wall;

import java.util.ArrayList;
import java.util.List;
import org.convect.base.ConvectException;
import org.convect.base.internal.Require;
import org.convect.solvers.internal.model.geometry.AnnulusSpec;
import org.convect.solvers.internal.model.geometry.BodySpec;
import org.convect.solvers.internal.model.geometry.ConduitSpec;
import org.convect.solvers.internal.model.geometry.GeometrySpec;

/**
 * A wall condition with what may be added to it.
 *
 * @param radiation that of a body's wetted surface
 * @param layers from the wetted surface outward
 * @param otherWallFlux on the opposite wall of an annulus, in W/m²; NaN if not given
 * @param otherWallTemperature of that wall, in K; NaN if not given. With neither, it is insulated
 */
public record WallSpec(
    WallCondition condition,
    Radiation radiation,
    List<LayerSpec> layers,
    double otherWallFlux,
    double otherWallTemperature) {
  public static final WallSpec ISOTHERMAL = of(new Isothermal());

  public static WallSpec of(WallCondition condition) {
    return new WallSpec(condition, Radiation.NONE, List.of(), Double.NaN, Double.NaN);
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
        layers,
        otherWallFlux,
        otherWallTemperature);
  }

  /** Returns this wall with a layer. A shell or insulation takes the place of an earlier one. */
  public WallSpec withLayer(String name, double thickness, double conductivity) {
    if (!condition.takesLayers()) {
      throw misfit(
          name + " thickness",
          "leave it out, or give an outer surface temperature, or an ambient temperature with an"
              + " outer coefficient or an ambient velocity");
    }
    LayerSpec added = new LayerSpec(name, thickness, conductivity);
    List<LayerSpec> changed = new ArrayList<>(layers);
    int earlier = layers.stream().map(LayerSpec::name).toList().indexOf(name);
    if (earlier >= 0 && !name.equals(LayerSpec.FURTHER)) {
      changed.set(earlier, added);
    } else {
      changed.add(name.equals(LayerSpec.SHELL) ? 0 : changed.size(), added);
    }
    return new WallSpec(
        condition, radiation, List.copyOf(changed), otherWallFlux, otherWallTemperature);
  }

  public WallSpec withOtherWallFlux(double flux) {
    Require.finite("other wall heat flux", flux, "W/m2");
    requireHeatedWall("other wall heat flux");
    return new WallSpec(condition, radiation, layers, flux, Double.NaN);
  }

  public WallSpec withOtherWallTemperature(double kelvin) {
    Require.temperature("other wall temperature", kelvin);
    requireHeatedWall("other wall temperature");
    return new WallSpec(condition, radiation, layers, Double.NaN, kelvin);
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

  /** Throws if this wall makes no sense on a geometry. */
  public void requireFit(GeometrySpec geometry) {
    if (radiation.counts() && !(geometry instanceof BodySpec)) {
      throw geometry.refusal("emissivity", "a plate, cylinder, sphere or jet");
    }
    condition.requireFit(geometry);
    if (!layers.isEmpty() && !(geometry instanceof ConduitSpec)) {
      throw geometry.refusal(layers.get(0).name() + " thickness", ConduitSpec.KINDS);
    }
    if (hasOtherWall() && !(geometry instanceof AnnulusSpec)) {
      throw geometry.refusal(
          hasOtherWallFlux() ? "other wall heat flux" : "other wall temperature", "an annulus");
    }
  }
}
