package org.convect.properties.internal.builtin;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.convect.base.ConvectException;
import org.convect.base.ErrorCode;
import org.convect.properties.Fluid;
import org.convect.properties.FluidDescription;
import org.convect.properties.Phase;
import org.convect.properties.internal.BoilingLine;
import org.convect.properties.internal.Cure;
import org.convect.properties.internal.FluidName;
import org.convect.properties.internal.IncompressibleFluid;
import org.convect.properties.internal.Synonyms;
import org.jspecify.annotations.Nullable;

/** A liquid fitted to one of CoolProp's incompressibles, over temperature and mass fraction. */
final class FittedLiquid {
  final String name;
  private final String source;
  private final BoilingLine boilingLine;
  private final OptionalDouble usualFraction;
  private final boolean isSolution;
  private volatile @Nullable FittedSurface surface;

  private FittedLiquid(
      String name,
      String source,
      BoilingLine boilingLine,
      OptionalDouble usualFraction,
      boolean isSolution) {
    this.name = name;
    this.source = source;
    this.boilingLine = boilingLine;
    this.usualFraction = usualFraction;
    this.isSolution = isSolution;
  }

  static FittedLiquid pure(String name, String source, BoilingLine boilingLine) {
    return new FittedLiquid(name, source, boilingLine, OptionalDouble.of(0), false);
  }

  /** Returns a solution in water, with the fraction that its bare name means, if any. */
  static FittedLiquid aqueous(String name, String source, OptionalDouble usualFraction) {
    return new FittedLiquid(name, source, BoilingLine.WATER, usualFraction, true);
  }

  boolean answersTo(FluidName typed) {
    return name.equals(typed.mainName()) && (isSolution || typed.fraction().isEmpty());
  }

  Fluid load(FluidName typed) {
    FittedSurface data = surface();
    boolean stated = typed.fraction().isPresent();
    // "MITSW" is CoolProp's name, and there it has no usual salinity.
    if (!stated && (usualFraction.isEmpty() || (isSolution && !isMainName(typed)))) {
      throw typed.lacksConcentration(data.min(), data.max());
    }
    double fraction = (stated ? typed.fraction() : usualFraction).getAsDouble();
    String fullName = stated ? FluidName.solution(name, fraction) : name;
    if (!data.covers(fraction)) {
      Cure cure =
          fraction >= 0 && fraction < data.min()
              ? Cure.TRY_COOLPROP
              : Cure.GIVE_TABLE_AS_COOLPROP_ENDS_TOO;
      String range = FluidName.percent(data.min()) + " to " + FluidName.percent(data.max());
      throw ConvectException.worded(
              ErrorCode.PROPERTY_RANGE,
              words ->
                  fullName
                      + " is outside the data, which run from "
                      + range
                      + " by mass"
                      + cure.in(words))
          .within(data.min(), data.max());
    }
    return new IncompressibleFluid(
        new FittedIsobar(fullName, Phase.LIQUID, data.section(fraction), 1, OptionalDouble.empty()),
        BuiltinBackend.NAME,
        source,
        fraction,
        boilingLine,
        Cure.GIVE_TABLE_AS_COOLPROP_ENDS_TOO);
  }

  private boolean isMainName(FluidName typed) {
    return Synonyms.key(typed.substance()).equals(Synonyms.key(name));
  }

  FluidDescription describe() {
    FittedSurface data = surface();
    FittedSurface.Section strongest = data.section(data.max());
    List<String> aliases = new ArrayList<>();
    if (isSolution && usualFraction.isPresent()) {
      aliases.add(name + " N%");
    }
    for (String alias : Synonyms.aliases(name)) {
      aliases.add(isSolution ? alias + "-N%" : alias);
    }
    String range = FluidName.percent(data.min()) + " to " + FluidName.percent(data.max());
    return FluidDescription.of(
            usualFraction.isPresent() ? name : name + " N%",
            List.of(Phase.LIQUID),
            strongest.lower.temperature(),
            strongest.upper.temperature(),
            isSolution ? range + " by mass; " + source : source)
        .withAliases(aliases);
  }

  private FittedSurface surface() {
    FittedSurface loaded = surface;
    if (loaded == null) {
      loaded = new FittedSurface(name);
      surface = loaded;
    }
    return loaded;
  }
}
