package org.convect.properties.internal.coolprop;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.convect.base.ConvectException;
import org.convect.base.ErrorCode;
import org.convect.properties.Fluid;
import org.convect.properties.FluidDescription;
import org.convect.properties.PropertyBackend;
import org.convect.properties.internal.BoundedCache;
import org.convect.properties.internal.FluidName;
import org.convect.properties.internal.Resources;
import org.convect.properties.internal.Synonyms;
import org.convect.properties.internal.coolprop.FluidIndex.Entry;
import org.convect.properties.internal.coolprop.FluidIndex.Kind;

/** The fluids of CoolProp's native library, which loads when the first of them is asked for. */
public final class CoolPropBackend implements PropertyBackend {
  /** What to tell a user who names an unknown fluid and lacks the library. */
  public static final String MORE_FLUIDS =
      "CoolProp has more fluids but is not installed: run tools/build-coolprop.";

  static final String NAME = "coolprop";

  private static final double OCEAN_SALINITY = 0.035;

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

  /** Returns humid air, for a relative humidity from 0 to 1. */
  public Fluid humidAir(double relativeHumidity) {
    CoolPropLibrary.require("fluid '" + HumidAir.NAME + "'");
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
    if (typed.mainName().equals(HumidAir.NAME)) {
      throw ConvectException.invalidInput(
          "relative humidity", "is missing, and humid-air needs it; give one from 0 to 100 %");
    }
    if (typed.fraction().isEmpty() && Synonyms.key(typed.substance()).equals("seawater")) {
      typed = new FluidName(typed.library(), "seawater", OptionalDouble.of(OCEAN_SALINITY));
    }
    Entry entry = FluidIndex.find(typed);
    if (entry == null) {
      return Optional.empty();
    }
    if (entry.name().equals("NaK") && typed.library().isEmpty()) {
      throw ConvectException.invalidInput(
          "fluid",
          "'NaK' is a molten nitrate salt in CoolProp, not the liquid metal; write INCOMP::NaK for"
              + " the salt, or give a fluid table for the metal");
    }
    CoolPropLibrary.require("fluid '" + fluidName + "'");
    String name = Synonyms.isCommon(typed.substance()) ? typed.mainName() : entry.name();
    return Optional.of(
        switch (entry.kind()) {
          case PURE -> name.equals("steam") ? new Steam(pure(entry)) : pure(entry);
          case MIXTURE -> new GasMixture(name, entry.name());
          case LIQUID, BY_MASS, BY_VOLUME -> CoolPropLiquid.load(name, entry, typed);
        });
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
      Entry entry = FluidIndex.compressible(part);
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
    List<String> names = new ArrayList<>(List.of(HumidAir.NAME, "steam", "seawater"));
    for (Entry entry : FluidIndex.ENTRIES) {
      boolean solution = entry.kind() == Kind.BY_MASS || entry.kind() == Kind.BY_VOLUME;
      String name = solution ? entry.name() + "-N%" : entry.name();
      names.add(name);
      names.addAll(entry.aliases());
      if (solution || entry.kind() == Kind.LIQUID) {
        names.add("INCOMP::" + name);
      }
    }
    return names;
  }

  /** Lists the fluids that this version has and that are not refused, but no mixtures. */
  @Override
  public List<FluidDescription> catalog() {
    requireLibrary();
    List<FluidDescription> catalog = new ArrayList<>();
    catalog.add(HumidAir.describe().withAliases(Synonyms.aliases(HumidAir.NAME)));
    for (Entry entry : FluidIndex.ENTRIES) {
      describe(entry).ifPresent(catalog::add);
    }
    return List.copyOf(catalog);
  }

  private static Optional<FluidDescription> describe(Entry entry) {
    try {
      return switch (entry.kind()) {
        case PURE -> Optional.of(create(entry).describe().withAliases(entry.aliases()));
        case LIQUID, BY_MASS, BY_VOLUME -> Optional.of(CoolPropLiquid.describe(entry));
        case MIXTURE -> Optional.empty();
      };
    } catch (ConvectException | CoolPropException notServed) {
      return Optional.empty();
    }
  }
}
