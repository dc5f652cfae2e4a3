package org.convect.solvers.internal.model;

import org.convect.base.ConvectException;
import org.convect.base.internal.Require;
import org.convect.solvers.internal.model.geometry.GeometrySpec;
import org.convect.solvers.internal.path.Deposit;
import org.convect.solvers.internal.path.LayerSpec;
import org.convect.solvers.internal.path.NoHeat;
import org.convect.solvers.internal.path.OuterFilm;
import org.convect.solvers.internal.path.PathSpec;
import org.convect.solvers.internal.path.Radiation;

/**
 * A wall as it was given: its heat path, and what acts beside that.
 *
 * @param radiation that of a body's wetted surface
 * @param otherWallFlux on the opposite wall of an annulus, in W/m²; NaN if not given
 * @param otherWallTemperature of that wall, in K; NaN if not given. With neither, it is insulated
 */
public record WallSpec(
    PathSpec path, Radiation radiation, double otherWallFlux, double otherWallTemperature) {
  public static final WallSpec ISOTHERMAL = of(PathSpec.of(new NoHeat()));

  public static WallSpec of(PathSpec path) {
    return new WallSpec(path, Radiation.NONE, Double.NaN, Double.NaN);
  }

  /** Returns this wall radiating to surroundings in K; NaN stands for the fluid's temperature. */
  public WallSpec withRadiation(double emissivity, double surroundings) {
    Require.between("emissivity", emissivity, "", 0, 1);
    if (emissivity > 0 && !path.end().takesRadiation()) {
      throw misfit(
          "emissivity",
          "give a surface temperature, a heat flux (0 for a passive surface) or an outer"
              + " coefficient");
    }
    return new WallSpec(
        path, new Radiation(emissivity, surroundings), otherWallFlux, otherWallTemperature);
  }

  /**
   * Returns this wall with its outermost surface radiating; NaN stands for the ambient temperature.
   */
  public WallSpec withOuterRadiation(double emissivity, double surroundings) {
    Require.between("outer emissivity", emissivity, "", 0, 1);
    OuterFilm film = path.outerFilm();
    if (film == null) {
      throw misfit(
          "outer emissivity",
          "leave it out, or give an ambient temperature with an ambient fluid or an outer coefficient");
    }
    return with(path.with(film.with(new Radiation(emissivity, surroundings))));
  }

  /** Returns this wall with a deposit in the place of the one of that name. */
  public WallSpec withDeposit(String name, double resistance) {
    requireTakesLayers(name);
    return with(resistance == 0 ? path.without(name) : path.with(new Deposit(name, resistance)));
  }

  /** Returns this wall with a layer. A shell or insulation takes the place of an earlier one. */
  public WallSpec withLayer(String name, double thickness, double conductivity) {
    requireTakesLayers(name + " thickness");
    LayerSpec layer = new LayerSpec(name, thickness, conductivity);
    return with(name.equals(LayerSpec.FURTHER) ? path.plus(layer) : path.with(layer));
  }

  private WallSpec with(PathSpec changed) {
    return new WallSpec(changed, radiation, otherWallFlux, otherWallTemperature);
  }

  private void requireTakesLayers(String quantity) {
    if (!path.end().takesLayers()) {
      throw misfit(
          quantity,
          "leave it out, or give an outer surface temperature, or an ambient temperature with an outer coefficient, an ambient fluid or a burial depth");
    }
  }

  public WallSpec withOtherWallFlux(double flux) {
    Require.finite("other wall heat flux", flux, "W/m2");
    requireHeatedWall("other wall heat flux");
    return new WallSpec(path, radiation, flux, Double.NaN);
  }

  public WallSpec withOtherWallTemperature(double kelvin) {
    Require.temperature("other wall temperature", kelvin);
    requireHeatedWall("other wall temperature");
    return new WallSpec(path, radiation, Double.NaN, kelvin);
  }

  private void requireHeatedWall(String quantity) {
    if (!path.passesHeat()) {
      throw misfit(quantity, "give the heated wall a condition too");
    }
  }

  private ConvectException misfit(String quantity, String cure) {
    return ConvectException.invalidInput(
        quantity, "does not go with " + path.quantity() + "; " + cure);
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
    path.requireFit(geometry);
    if (radiation.counts()) {
      geometry.requireRadiating();
    }
    if (hasOtherWall() && geometry.otherWall() == null) {
      throw geometry.refusal(
          hasOtherWallFlux() ? "other wall heat flux" : "other wall temperature", "an annulus");
    }
  }
}
