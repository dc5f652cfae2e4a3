package org.convect.solvers.internal.path;

import org.convect.solvers.internal.working.Working;

/**
 * An outer film, described by how its flux changes as its face leaves the equilibrium. It passes
 * the same flux as the film itself, but always draws toward the same temperature.
 */
final class AboutEquilibrium implements PlacedElement {
  /** Nearer to equilibrium than this, in kelvin, a difference quotient would be noise. */
  private static final double NEAR = 1e-4;

  private final PlacedElement film;
  private final double equilibrium;
  private final double ambient;

  /** It is not 0 where heat enters the path in front of the film. */
  private final double fluxAtEquilibrium;

  /** Takes the temperatures of the film's front at equilibrium, and of its back. */
  AboutEquilibrium(PlacedElement film, double equilibrium, double ambient) {
    this.film = film;
    this.equilibrium = equilibrium;
    this.ambient = ambient;
    fluxAtEquilibrium = flux(equilibrium);
  }

  private double flux(double front) {
    return film.source(front) + (ambient - front) / film.resistance(front, ambient);
  }

  private double apart(double front) {
    double distance = front - equilibrium;
    return Math.abs(distance) >= NEAR ? front : equilibrium + Math.copySign(NEAR, distance);
  }

  @Override
  public double resistance(double front, double back) {
    double at = apart(front);
    double fall = fluxAtEquilibrium - flux(at);
    return fall == 0 ? Double.POSITIVE_INFINITY : (at - equilibrium) / fall;
  }

  @Override
  public double source(double front) {
    return fluxAtEquilibrium + (equilibrium - ambient) / resistance(front, ambient);
  }

  @Override
  public boolean isLinear() {
    return false;
  }

  @Override
  public double convection(double front) {
    return film.convection(apart(front));
  }

  @Override
  public void explain(Working working, double front, double back) {
    film.explain(working, front, back);
  }
}
