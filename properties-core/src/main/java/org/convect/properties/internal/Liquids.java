package org.convect.properties.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.convect.base.ConvectException;
import org.jspecify.annotations.Nullable;

/** Finds a {@link ListedLiquid} by its trade name, chemical name or CoolProp code. */
public final class Liquids {
  /** In the order of the listing. */
  public static final List<ListedLiquid> ALL = read();

  /** With no prefix and no concentration, these mean a fluid that may be liquid or vapour. */
  private static final Set<String> PURE_FLUIDS =
      Set.of("water", "ethanol", "hexane", "methanol", "ammonia", "nh3");

  /** The codes of solutions by mass that also have data by volume, and the codes of those. */
  private static final Map<String, String> ALSO_BY_VOLUME = Map.of("MEG", "AEG", "MPG", "APG");

  private static final String NITRATE_SALT = "nak";
  private static final Map<String, ListedLiquid> UNMIXED = byKey(false);
  private static final Map<String, ListedLiquid> SOLUTIONS = byKey(true);

  private Liquids() {}

  /**
   * Returns the liquid that a name means, if any.
   *
   * @throws ConvectException for {@code NaK}, which is not what its name suggests
   */
  public static @Nullable ListedLiquid find(FluidName typed) {
    boolean bare = typed.library().isEmpty();
    if (!bare && !typed.library().equals("INCOMP")) {
      return null;
    }
    String key = typed.mainName().equals("water") ? "water" : Synonyms.key(typed.substance());
    if (typed.fraction().isPresent()) {
      ListedLiquid solution = SOLUTIONS.get(key);
      String other = solution == null ? null : ALSO_BY_VOLUME.get(solution.code());
      return other != null && bare && typed.basis() == Basis.VOLUME
          ? SOLUTIONS.get(Synonyms.key(other))
          : solution;
    }
    if (bare && key.equals(NITRATE_SALT)) {
      throw ConvectException.invalidInput(
          "fluid",
          "'NaK' is a molten nitrate salt in CoolProp, not the liquid metal; write solar-salt for"
              + " the salt, or give a fluid table for the metal");
    }
    if (bare && PURE_FLUIDS.contains(key)) {
      return null;
    }
    ListedLiquid unmixed = UNMIXED.get(key);
    return unmixed != null ? unmixed : SOLUTIONS.get(key);
  }

  /** Returns whether a code means the liquid only after {@code INCOMP::}. */
  static boolean needsPrefix(String code) {
    String key = Synonyms.key(code);
    return PURE_FLUIDS.contains(key) || key.equals(NITRATE_SALT);
  }

  private static List<ListedLiquid> read() {
    List<ListedLiquid> liquids = new ArrayList<>();
    for (String line : Resources.lines(Liquids.class, "liquids.txt")) {
      List<String> fields = Resources.split(line, "|");
      List<String> aliases = List.copyOf(fields.subList(5, fields.size()));
      liquids.add(
          new ListedLiquid(
              fields.get(0),
              Basis.valueOf(fields.get(1)),
              fields.get(2),
              fields.get(3),
              fields.get(4),
              aliases));
    }
    return List.copyOf(liquids);
  }

  private static Map<String, ListedLiquid> byKey(boolean solutions) {
    Map<String, ListedLiquid> byKey = new HashMap<>();
    for (ListedLiquid liquid : ALL) {
      if (liquid.isSolution() == solutions) {
        byKey.put(Synonyms.key(liquid.code()), liquid);
        byKey.put(Synonyms.key(liquid.name()), liquid);
        for (String alias : liquid.aliases()) {
          byKey.put(Synonyms.key(alias), liquid);
        }
      }
    }
    return byKey;
  }
}
