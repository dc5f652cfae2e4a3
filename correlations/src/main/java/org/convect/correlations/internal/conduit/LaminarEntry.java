package org.convect.correlations.internal.conduit;

import static java.lang.Math.sqrt;

import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import org.convect.base.Warning;
import org.convect.base.internal.Words;
import org.convect.correlations.Description;
import org.convect.correlations.Entry;
import org.convect.correlations.Groups;
import org.convect.correlations.Range;
import org.convect.correlations.Ratio;
import org.convect.correlations.Reference;
import org.convect.correlations.internal.formula.FormulaWarnings;
import org.convect.correlations.internal.formula.HeatFormula;
import org.convect.correlations.internal.formula.LocalFromMean;
import org.convect.correlations.internal.math.GaussRule;

/** Laminar heat transfer in the entry of a straight conduit, as a function of Gz = Re Pr D/L. */
abstract class LaminarEntry extends HeatFormula {
  LaminarEntry(Description.Builder description) {
    super(
        laminar(description)
            .range(Range.peclet(Transition.LEAST_PECLET, OPEN))
            .needs(Ratio.LENGTH_RATIO));
  }

  /** Adds what every laminar formula shares; roughness has no effect on any of them. */
  static Description.Builder laminar(Description.Builder description) {
    return description
        .range(Range.reynolds(0, Transition.LAMINAR_END))
        .reference(Reference.FLUID)
        .allowsFor(Ratio.RELATIVE_ROUGHNESS);
  }

  static double graetz(Groups groups) {
    return groups.reynolds() * groups.prandtl() / groups.get(Ratio.LENGTH_RATIO);
  }

  /** Returns the mean that sets the mean wall excess under a uniform flux. */
  final double harmonicMean(Groups groups) {
    DoubleUnaryOperator local = along(groups);
    return 1 / GaussRule.integral(x -> 1 / local.applyAsDouble(x), 0, 1, bends(groups));
  }

  /** Returns the places, as x/L, where the local value turns from one asymptote to the next. */
  double[] bends(Groups groups) {
    return new double[] {graetz(groups) / 20};
  }

  /** Returns the local Nu as a function of x/L. */
  DoubleUnaryOperator along(Groups groups) {
    return x -> LocalFromMean.alongConduit(this, groups, x);
  }

  /** Returns whether it covers an entry. A combined one is the default, and so is never refused. */
  boolean covers(Entry entry) {
    return entry != Entry.DEVELOPED;
  }

  @Override
  public final double local(Groups groups, double fraction) {
    return along(groups).applyAsDouble(fraction);
  }

  @Override
  public final double localAtPeak(Groups groups, double mean) {
    return local(groups, 1);
  }

  /** No entry formula gains more than this over Nu∞, at any Pr that auto uses it for. */
  @Override
  public final double ceiling(Groups groups) {
    return DevelopedSection.mostNusselt(groups) + 1 + 3.3 * sqrt(graetz(groups));
  }

  @Override
  public void caveats(Groups groups, Consumer<Warning> sink) {
    if (!covers(groups.entry())) {
      sink.accept(
          FormulaWarnings.ignores(
              description(), "", words -> Words.id(groups.entry()) + " " + words.input("entry")));
    }
  }
}
