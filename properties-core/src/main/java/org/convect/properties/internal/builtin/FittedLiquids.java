package org.convect.properties.internal.builtin;

import java.util.List;
import java.util.OptionalDouble;
import org.convect.properties.Fluid;
import org.convect.properties.FluidDescription;
import org.convect.properties.Phase;
import org.convect.properties.internal.Cure;
import org.convect.properties.internal.FluidName;
import org.convect.properties.internal.IncompressibleFluid;
import org.convect.properties.internal.ListedLiquid;

/** Serves a {@link ListedLiquid} from its fit over temperature and concentration. */
final class FittedLiquids {
  private FittedLiquids() {}

  static Fluid load(ListedLiquid liquid, FluidName typed) {
    FittedSurface data = surface(liquid);
    Cure cure = Cure.GIVE_TABLE_AS_COOLPROP_ENDS_TOO;
    double concentration = liquid.concentration(typed, data.min(), data.max(), cure);
    FittedIsobar isobar =
        new FittedIsobar(
            liquid.fullName(typed),
            Phase.LIQUID,
            data.section(concentration),
            1,
            OptionalDouble.empty());
    return new IncompressibleFluid(
        isobar, BuiltinBackend.NAME, source(liquid), concentration, liquid.boilingLine(), cure);
  }

  /** Describes a liquid, or a solution down to the freezing point of its strongest mix. */
  static FluidDescription describe(ListedLiquid liquid) {
    FittedSurface data = surface(liquid);
    FittedSurface.Section strongest = data.section(data.max());
    List<String> names = liquid.listedNames();
    String range = liquid.isSolution() ? liquid.range(data.min(), data.max()) + "; " : "";
    return FluidDescription.of(
            names.get(0),
            List.of(Phase.LIQUID),
            strongest.lower.temperature(),
            strongest.upper.temperature(),
            range + source(liquid))
        .withAliases(names.subList(1, names.size()));
  }

  private static String source(ListedLiquid liquid) {
    return BuiltinBackend.FIT + liquid.source();
  }

  private static FittedSurface surface(ListedLiquid liquid) {
    return FittedSurface.of("liquids/".concat(liquid.code()));
  }
}
