package org.convect.solvers.internal.model.wall;

import org.convect.solvers.Result;

/**
 * The working of a solved balance, which a wall condition writes from stock passages and its own.
 */
public interface BalanceWorking {
  /** Returns a result of the solve. */
  double value(Result result);

  /** Returns a result with its unit, for a sentence. */
  String shown(Result result);

  void say(String sentence);

  /**
   * Adds an equation that comes to a result.
   *
   * @param pattern the same equation with {@code #} in the place of each number
   */
  void equation(String label, String formula, Result result, String pattern, double... numbers);

  /** Adds an equation that comes to a value in that SI unit. */
  void equation(
      String label, String formula, double value, String unit, String pattern, double... numbers);

  /** Returns the resistance of a lagged body's layers, per outer area, in m² K/W. */
  double layerResistance();

  /** Returns the diameter of a conduit's outermost surface, in m. */
  double outerDiameter();

  /** A lagged body: the resistance of each layer. */
  void layersOfBody();

  /** A conduit: the film of the ambient fluid. */
  void outerFilm();

  /** A body: the heat rate, from the surface temperature. */
  void heatFromSurface();

  /** A body: the mean and peak surface temperatures, from the heat rate. */
  void surfaceFromHeat();

  /** A channel: the outlet and wall temperatures, from the heat rate. */
  void outletFromHeat();

  /** A channel: U, from h and what lies behind the wetted surface. */
  void overallFromResistances();

  /** A channel: the outlet temperature and heat rate, from h and the surface temperature. */
  void outletTowardSurface();

  /** A channel: the outlet temperature and heat rate, from U and the ambient temperature. */
  void outletTowardAmbient();

  /**
   * A heat sink in a flow: its thermal resistance, and the base's temperature from the heat rate.
   */
  void baseFromHeat();

  /** An exchanger: UA, the effectiveness and both outlets. */
  void twoStreams();
}
