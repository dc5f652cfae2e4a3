package org.convect.solvers.design.internal.fit;

import java.util.List;
import org.convect.base.Warning;
import org.convect.base.internal.Require;

/** One measured Re, Pr and Nu, with the doubts about the reading that gave it. */
public record DataPoint(double reynolds, double prandtl, double nusselt, List<Warning> warnings) {
  public DataPoint {
    Require.positive("reynolds", reynolds, "");
    Require.positive("prandtl", prandtl, "");
    Require.positive("nusselt", nusselt, "");
  }
}
