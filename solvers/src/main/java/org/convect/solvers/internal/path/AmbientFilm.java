package org.convect.solvers.internal.path;

import org.convect.solvers.internal.working.Working;

/** The convection between the outermost face of a path and the fluid around it. */
public interface AmbientFilm {
  /** Returns h in W/(m² K), for a face at that temperature. */
  double coefficient(double face);

  /** Writes out the way to that h. */
  void explain(Working working, double face);
}
