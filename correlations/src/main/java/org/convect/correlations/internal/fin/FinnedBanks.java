package org.convect.correlations.internal.fin;

import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import org.convect.base.Warning;
import org.convect.base.WarningCode;
import org.convect.correlations.Description;
import org.convect.correlations.Groups;
import org.convect.correlations.Range;
import org.convect.correlations.Ratio;
import org.convect.correlations.Reference;
import org.convect.correlations.Surface;
import org.convect.correlations.internal.formula.Surfaces;

/** What the descriptions of the formulas for finned banks share. */
final class FinnedBanks {
  private FinnedBanks() {}

  static Description.Builder annular(String id) {
    return any(id)
        .surfaces(Surface.STAGGERED_FINNED_BANK, Surface.ALIGNED_FINNED_BANK)
        .needs(Ratio.FIN_HEIGHT_RATIO);
  }

  static Description.Builder plate(String id) {
    return any(id).surfaces(Surface.STAGGERED_PLATE_FIN_BANK, Surface.ALIGNED_PLATE_FIN_BANK);
  }

  private static Description.Builder any(String id) {
    return Description.builder(id)
        .needs(
            Ratio.TRANSVERSE_PITCH_RATIO,
            Ratio.LONGITUDINAL_PITCH_RATIO,
            Ratio.ROWS,
            Ratio.FIN_THICKNESS_RATIO,
            Ratio.FIN_PITCH_RATIO)
        .reference(Reference.FLUID);
  }

  /** Returns a range of a ratio of the bank's sizes. */
  static Range ratio(
      String quantity, String symbol, ToDoubleFunction<FinnedBank> ratio, double min, double max) {
    return Range.of(
        quantity, symbol, groups -> ratio.applyAsDouble(FinnedBank.of(groups)), min, max);
  }

  /** Returns a range of a size in mm, which is checked where the root diameter is known. */
  static Range size(String quantity, String symbol, Ratio overRoot, double min, double max) {
    return Range.of(
        quantity + " in millimetres",
        symbol + "_mm",
        groups ->
            groups.has(Ratio.ROOT_MILLIMETRES)
                ? groups.get(Ratio.ROOT_MILLIMETRES) * groups.get(overRoot)
                : Double.NaN,
        min,
        max);
  }

  /** Warns if a formula for staggered tubes is used on tubes in line. */
  static void doubtAligned(Description formula, Groups groups, Consumer<Warning> sink) {
    if (!Surfaces.isStaggered(groups.surface())) {
      sink.accept(
          Warning.of(
                  WarningCode.OUT_OF_RANGE,
                  () ->
                      formula.id()
                          + " rests on measurements on staggered tubes, and these are in line; its result is likely too high")
              .from(formula.id()));
    }
  }
}
