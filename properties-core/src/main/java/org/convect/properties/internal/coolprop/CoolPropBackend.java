package org.convect.properties.internal.coolprop;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.convect.base.ConvectException;
import org.convect.base.ErrorCode;
import org.convect.properties.Fluid;
import org.convect.properties.FluidDescription;
import org.convect.properties.PropertyBackend;
import org.convect.properties.internal.BoundedCache;
import org.convect.properties.internal.FluidName;
import org.convect.properties.internal.HumidAirBackend;
import org.convect.properties.internal.Liquids;
import org.convect.properties.internal.ListedLiquid;
import org.convect.properties.internal.Resources;
import org.convect.properties.internal.Synonyms;
import org.convect.properties.internal.coolprop.FluidIndex.Entry;
import org.convect.properties.internal.coolprop.FluidIndex.Kind;

/** The fluids of CoolProp's native library, which loads when the first of them is asked for. */
public final class CoolPropBackend implements PropertyBackend, HumidAirBackend {
  /** What to tell a user who names an unknown fluid and lacks the library. */
  public static final String MORE_FLUIDS =
      "CoolProp has more fluids but is not installed: run tools/build-coolprop.";

  static final String NAME = "coolprop";

  private final BoundedCache<String, PureFluid> pureFluids = new BoundedCache<>();
  private final BoundedCache<HumidAir.State, CoolPropIsobar> humidIsobars = new BoundedCache<>();

  @Override
  public String name() {
    return NAME;
  }

  /** Returns whether the library loads. */
  public boolean isAvailable() {
    return CoolPropLibrary.isAvailable();
  }

  /** Loads the library, or says why it cannot. */
  public void requireLibrary() {
    CoolPropLibrary.require("backend " + NAME);
  }

  @Override
  public Fluid humidAir(double relativeHumidity) {
    CoolPropLibrary.require("fluid '" + HUMID_AIR + "'");
    return new HumidAir(relativeHumidity, humidIsobars);
  }

  @Override
  public Optional<Fluid> find(String fluidName) {
    try {
      return fluidName.indexOf('&') >= 0 ? findMixture(fluidName) : findSingle(fluidName);
    } catch (CoolPropException e) {
      throw ConvectException.of(
          ErrorCode.UNKNOWN_FLUID,
          "fluid '%s' is not one that %s can make (%s); name another, or give a fluid table"
              .formatted(fluidName, CoolPropLibrary.title(), e.getMessage()),
          e);
    }
  }

  private Optional<Fluid> findSingle(String fluidName) {
    FluidName typed = FluidName.parse(fluidName);
    if (typed.mainName().equals(HUMID_AIR)) {
      throw HumidAirBackend.lacksHumidity();
    }
    Entry entry = FluidIndex.find(typed);
    if (entry != null) {
      CoolPropLibrary.require("fluid '" + fluidName + "'");
      if (entry.kind() == Kind.MIXTURE) {
        return Optional.of(new GasMixture(entry.name(), entry.name()));
      }
      return Optional.of(typed.mainName().equals("steam") ? new Steam(pure(entry)) : pure(entry));
    }
    return CoolPropLiquid.find(typed, fluidName);
  }

  /** Every name of a pure fluid shares one object, and so its panels. */
  private PureFluid pure(Entry entry) {
    PureFluid fluid = pureFluids.get(entry.name());
    return fluid != null ? fluid : pureFluids.put(entry.name(), create(entry));
  }

  private static PureFluid create(Entry entry) {
    return new PureFluid(Synonyms.mainName(entry.name()), entry.name());
  }

  private static Optional<Fluid> findMixture(String fluidName) {
    List<FluidName> parts = new ArrayList<>();
    List<String> components = new ArrayList<>();
    for (String text : Resources.split(fluidName, "&")) {
      FluidName part = FluidName.parse(text);
      Entry entry = FluidIndex.ofSubstance(part);
      if (entry == null
          || entry.kind() != Kind.PURE
          || !List.of("", "HEOS").contains(part.library())) {
        return Optional.empty();
      }
      parts.add(part);
      components.add(entry.name());
    }
    if (parts.size() < 2) {
      return Optional.empty();
    }
    CoolPropLibrary.require("fluid '" + fluidName + "'");
    return Optional.of(GasMixture.of(fluidName, parts, components));
  }

  @Override
  public List<String> names() {
    List<String> names = new ArrayList<>(List.of(HUMID_AIR, "steam"));
    for (Entry entry : FluidIndex.ENTRIES) {
      names.add(entry.name());
      names.addAll(entry.aliases());
    }
    for (ListedLiquid liquid : Liquids.ALL) {
      names.addAll(liquid.listedNames());
      names.add(CoolPropLiquid.prefixedName(liquid));
    }
    return names;
  }

  /** Lists the fluids that this version has and that are not refused, but no mixtures. */
  @Override
  public List<FluidDescription> catalog() {
    requireLibrary();
    List<FluidDescription> catalog = new ArrayList<>();
    catalog.add(HumidAir.describe().withAliases(Synonyms.aliases(HUMID_AIR)));
    for (Entry entry : FluidIndex.ENTRIES) {
      if (entry.kind() == Kind.PURE) {
        ifServed(() -> create(entry).describe().withAliases(entry.aliases()))
            .ifPresent(catalog::add);
      }
    }
    for (ListedLiquid liquid : Liquids.ALL) {
      ifServed(() -> CoolPropLiquid.describe(liquid)).ifPresent(catalog::add);
    }
    return List.copyOf(catalog);
  }

  private static Optional<FluidDescription> ifServed(Supplier<FluidDescription> description) {
    try {
      return Optional.of(description.get());
    } catch (ConvectException | CoolPropException notServed) {
      return Optional.empty();
    }
  }
}
