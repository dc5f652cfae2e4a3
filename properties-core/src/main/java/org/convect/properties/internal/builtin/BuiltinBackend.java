package org.convect.properties.internal.builtin;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.convect.properties.Fluid;
import org.convect.properties.FluidDescription;
import org.convect.properties.Phase;
import org.convect.properties.PropertyBackend;
import org.convect.properties.internal.FluidName;
import org.convect.properties.internal.HumidAirBackend;
import org.convect.properties.internal.Liquids;
import org.convect.properties.internal.ListedLiquid;
import org.convect.properties.internal.Synonyms;

/** The fluids whose data ship in the jar. Each is read when it is first used. */
public final class BuiltinBackend implements PropertyBackend, HumidAirBackend {
  static final String NAME = "builtin";

  static final String FIT = "fit to CoolProp 8.0.0: ";

  private final FittedGas steam =
      new FittedGas(
          "steam",
          FIT + "Wagner and Pruss (2002); Huber et al. (2009, 2012)",
          FittedWater.CRITICAL_PRESSURE,
          FittedWater.CRITICAL_TEMPERATURE);
  private final FittedWater water = new FittedWater(steam);
  private final FittedGas air =
      new FittedGas(
          "air", FIT + "Lemmon et al. (2000); Lemmon and Jacobsen (2004)", 3.786e6, 132.5306);
  private final List<FittedGas> gases =
      List.of(
          air,
          steam,
          new FittedGas(
              "nitrogen",
              FIT + "Span et al. (2000); Lemmon and Jacobsen (2004)",
              3.3958e6,
              126.192),
          new FittedGas(
              "oxygen",
              FIT + "Schmidt and Wagner (1985); Lemmon and Jacobsen (2004)",
              5.0464e6,
              154.599),
          new FittedGas(
              "argon", FIT + "Tegeler et al. (1999); Lemmon and Jacobsen (2004)", 4.863e6, 150.687),
          new FittedGas(
              "helium",
              FIT + "Ortiz-Vega et al. (2019); Arp et al. (1998); Hands and Arp (1981)",
              228323,
              5.1953),
          new FittedGas(
              "hydrogen",
              FIT + "Leachman et al. (2009); Muzny et al. (2013); Assael et al. (2011)",
              1.29636e6,
              33.1443),
          new FittedGas(
              "methane",
              FIT
                  + "Setzmann and Wagner (1991); Quinones-Cisneros and Deiters (2006);"
                  + " Friend et al. (1989)",
              4.5992e6,
              190.564),
          new FittedGas(
              "carbon-dioxide",
              FIT + "Span and Wagner (1996); Laesecke and Muzny (2017); Huber et al. (2016)",
              7.3773e6,
              304.128));

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public Optional<Fluid> find(String fluidName) {
    FluidName typed = FluidName.parse(fluidName);
    if (typed.library().isEmpty() && typed.fraction().isEmpty()) {
      Optional<Fluid> pure = findPure(typed);
      if (pure.isPresent()) {
        return pure;
      }
    }
    ListedLiquid liquid = Liquids.find(typed);
    return liquid == null ? Optional.empty() : Optional.of(FittedLiquids.load(liquid, typed));
  }

  @Override
  public Fluid humidAir(double relativeHumidity) {
    return new BuiltinHumidAir(relativeHumidity, air, steam);
  }

  private Optional<Fluid> findPure(FluidName typed) {
    String name = typed.mainName();
    if (name.equals(water.name())) {
      return Optional.of(water);
    }
    for (FittedGas gas : gases) {
      if (gas.name().equals(name)) {
        return Optional.of(gas);
      }
    }
    if (name.equals(HUMID_AIR)) {
      throw HumidAirBackend.lacksHumidity();
    }
    for (TabulatedLiquid liquid : TabulatedLiquid.values()) {
      if (liquid.fluidName.equals(name)) {
        return Optional.of(liquid.load());
      }
    }
    return Optional.empty();
  }

  @Override
  public List<FluidDescription> catalog() {
    List<FluidDescription> catalog = new ArrayList<>();
    for (FittedGas gas : gases) {
      FittedSurface data = gas.gas().surface();
      FittedSurface.Section thinnest = data.section(data.min());
      catalog.add(
          FluidDescription.of(
                  gas.name(),
                  List.of(Phase.GAS),
                  thinnest.lower.temperature(),
                  thinnest.upper.temperature(),
                  gas.source())
              .withPressures(data.min(), data.max())
              .withAliases(Synonyms.aliases(gas.name())));
    }
    catalog.add(1, water.describe());
    catalog.add(BuiltinHumidAir.describe());
    for (TabulatedLiquid liquid : TabulatedLiquid.values()) {
      catalog.add(liquid.describe());
    }
    for (ListedLiquid liquid : Liquids.ALL) {
      catalog.add(FittedLiquids.describe(liquid));
    }
    return List.copyOf(catalog);
  }
}
