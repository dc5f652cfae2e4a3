package org.convect.correlations.internal.notation;

import static java.lang.Math.PI;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.convect.base.internal.Words;
import org.convect.correlations.Boundary;
import org.convect.correlations.Groups;
import org.convect.correlations.Ratio;
import org.convect.correlations.Surface;
import org.convect.correlations.internal.formula.Surfaces;

/** What the symbols and settings of a formula stand for, unless it defines them itself. */
final class Symbols {
  /** The place along the surface, on which a mean runs. */
  static final String PLACE = "x/L";

  /** The symbols that vary with the place, in terms of the others. */
  private static final Map<String, String> LOCAL =
      Map.of("Re_x", "Re (x/L)", "ξ/x", "(ξ/L)/(x/L)", "x/ks", "(x/L)/(ks/L)");

  private static final Map<String, ToDoubleFunction<Groups>> INPUTS = inputs();

  private Symbols() {}

  private static Map<String, ToDoubleFunction<Groups>> inputs() {
    Map<String, ToDoubleFunction<Groups>> inputs = new HashMap<>();
    for (Ratio ratio : Ratio.values()) {
      inputs.put(ratio.symbol(), groups -> groups.get(ratio));
    }
    inputs.put("π", groups -> PI);
    inputs.put("Re", Groups::reynolds);
    inputs.put("Pr", Groups::prandtl);
    inputs.put("Ra", Groups::rayleigh);
    inputs.put("Gr", Groups::grashof);
    inputs.put("Pe", groups -> groups.reynolds() * groups.prandtl());
    inputs.put(
        "Gz", groups -> groups.reynolds() * groups.prandtl() / groups.get(Ratio.LENGTH_RATIO));
    inputs.put("μ/μ_s", Groups::viscosityRatio);
    inputs.put("Pr/Pr_s", Groups::prandtlRatio);
    inputs.put("T/T_s", Groups::temperatureRatio);
    inputs.put("D/L", groups -> 1 / groups.get(Ratio.LENGTH_RATIO));
    inputs.put("ks/L", groups -> groups.get(Ratio.RELATIVE_ROUGHNESS));
    inputs.put("H/W", groups -> groups.get(Ratio.STANDOFF_RATIO));
    inputs.put("x/W", groups -> 1 / (2 * groups.get(Ratio.AREA_RATIO)));
    return Map.copyOf(inputs);
  }

  static boolean isKnown(String symbol) {
    return symbol.equals(PLACE) || INPUTS.containsKey(symbol) || LOCAL.containsKey(symbol);
  }

  /** Returns the definition of a symbol that varies with the place. */
  static Optional<Expression> local(String symbol) {
    return Optional.ofNullable(LOCAL.get(symbol)).map(ExpressionParser::parse);
  }

  static double input(String symbol, Groups groups) {
    if (groups.has(symbol)) {
      return groups.get(symbol);
    }
    ToDoubleFunction<Groups> input = INPUTS.get(symbol);
    if (input == null) {
      throw new IllegalArgumentException("the symbol " + symbol + " is not defined");
    }
    return input.applyAsDouble(groups);
  }

  static boolean holds(String setting, Groups groups) {
    return switch (setting) {
      case "wall-temperature" -> groups.boundary() == Boundary.TEMPERATURE;
      case "flux" -> groups.boundary() == Boundary.FLUX;
      case "heated" -> groups.heated();
      case "cooled" -> !groups.heated();
      case "combined", "thermal", "developed" -> Words.id(groups.entry()).equals(setting);
      case "transverse", "assisting", "opposing" -> Words.id(groups.buoyancy()).equals(setting);
      case "staggered" -> Surfaces.isStaggered(groups.surface());
      case "plate-fins" ->
          groups.surface() == Surface.ALIGNED_PLATE_FIN_BANK
              || groups.surface() == Surface.STAGGERED_PLATE_FIN_BANK;
      case "colebrook", "petukhov" -> Words.id(groups.frictionLaw()).equals(setting);
      default ->
          Surface.valueOf(setting.toUpperCase(Locale.ROOT).replace('-', '_')) == groups.surface();
    };
  }
}
