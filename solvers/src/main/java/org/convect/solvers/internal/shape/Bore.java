package org.convect.solvers.internal.shape;

import org.convect.base.internal.Require;
import org.convect.base.internal.Words;
import org.convect.correlations.Entry;
import org.convect.correlations.FrictionLaw;
import org.convect.correlations.Groups;
import org.convect.correlations.Ratio;

/** The settings that pipes, ducts and annuli share. */
public record Bore(double roughness, Entry entry, FrictionLaw friction) {
  public static final Bore PLAIN = new Bore(0, Entry.COMBINED, FrictionLaw.COLEBROOK);

  public Bore withRoughness(double height, double hydraulicDiameter) {
    if (Require.notNegative("roughness", height, "m") >= hydraulicDiameter / 2) {
      throw Require.refusal(
          "roughness",
          height,
          "m",
          "less than half the hydraulic diameter of " + Words.amount(hydraulicDiameter, "m"));
    }
    return new Bore(height, entry, friction);
  }

  public Bore withEntry(Entry changed) {
    return new Bore(roughness, changed, friction);
  }

  public Bore withFriction(FrictionLaw changed) {
    return new Bore(roughness, entry, changed);
  }

  Groups applyTo(Groups shape, double hydraulicDiameter) {
    Groups set = shape.with(entry).with(friction);
    return roughness > 0 ? set.with(Ratio.RELATIVE_ROUGHNESS, roughness / hydraulicDiameter) : set;
  }
}
