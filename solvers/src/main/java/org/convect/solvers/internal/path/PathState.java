package org.convect.solvers.internal.path;

import java.util.List;
import org.convect.solvers.internal.working.Working;

/**
 * A heat path with each of its resistances and sources fixed, as they are at one temperature of the
 * face. Temperatures are in K, and fluxes are those into that face, in W/m² of the heated area.
 */
public final class PathState {
  private final List<PlacedElement> elements;

  /** How many elements lie before the outermost face: all but a film or soil beyond it. */
  private final int inWall;

  private final double[] resistances;
  private final double[] sources;
  private final Supply end;
  private final Supply supply;

  /** The temperature of the face that they were fixed for. */
  private final double ownFace;

  PathState(
      List<PlacedElement> elements,
      boolean hasOutside,
      double[] resistances,
      double[] sources,
      Supply end,
      Supply supply,
      double ownFace) {
    this.ownFace = ownFace;
    this.elements = elements;
    this.inWall = elements.size() - (hasOutside ? 1 : 0);
    this.resistances = resistances;
    this.sources = sources;
    this.end = end;
    this.supply = supply;
  }

  /** Returns what it supplies to the face. */
  public Supply supply() {
    return supply;
  }

  /** Returns the temperature of the outermost face, behind a face that takes that flux. */
  public double outermost(double face, double flux) {
    return front(inWall, face, flux);
  }

  /** Returns the h of convection at the outermost face, in W/(m² K); 0 without a film. */
  public double outerConvection() {
    return inWall == elements.size()
        ? 0
        : elements.get(inWall).convection(outermost(ownFace, supply.fluxAt(ownFace)));
  }

  /** Writes out each element, behind a face that takes that flux. */
  public void explain(Working working, double face, double flux) {
    for (int i = 0; i < elements.size(); i++) {
      elements.get(i).explain(working, front(i, face, flux), front(i + 1, face, flux));
    }
  }

  private double front(int index, double face, double flux) {
    if (index == elements.size() && !end.givesHeat()) {
      return end.temperature();
    }
    double temperature = face;
    double crossing = flux;
    for (int i = 0; i < index; i++) {
      crossing -= sources[i];
      temperature += crossing * resistances[i];
    }
    return temperature;
  }
}
