package org.convect.cases.internal.problem;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.convect.base.ConvectException;
import org.convect.base.Kelvin;
import org.convect.cases.internal.keys.FlowKeys;
import org.convect.cases.internal.keys.Key;
import org.convect.cases.internal.keys.LayerKeys;
import org.convect.cases.internal.keys.TransientKeys;
import org.convect.cases.internal.keys.WallKeys;
import org.convect.properties.Material;
import org.convect.properties.Materials;
import org.convect.solvers.Solid;

/** Reads the properties of solids, which a case gives as numbers or by a material's name. */
final class CaseMaterials {
  // Beyond these, a material is far from the temperature of its data.
  private static final double HOT_INSULATION = Kelvin.celsius(100);
  private static final double HOT_SOLID = Kelvin.celsius(200);
  private static final double COLD_SOLID = Kelvin.celsius(-100);

  private static final List<Key> TEMPERATURES =
      List.of(
          FlowKeys.FLUID_TEMPERATURE,
          WallKeys.INNER_TEMPERATURE,
          WallKeys.AMBIENT_TEMPERATURE,
          WallKeys.OUTER_SURFACE_TEMPERATURE,
          TransientKeys.INITIAL_TEMPERATURE);

  private CaseMaterials() {}

  /** Returns a conductivity: the number if it is given, or else that of the named material. */
  static double conductivity(KeyReader in, Key number, Key material) {
    return property(in, number, material, Material::conductivity);
  }

  static Solid solid(KeyReader in) {
    return Solid.of(
        property(in, TransientKeys.SOLID_DENSITY, TransientKeys.SOLID, Material::density),
        property(
            in, TransientKeys.SOLID_SPECIFIC_HEAT, TransientKeys.SOLID, Material::specificHeat),
        conductivity(in, TransientKeys.SOLID_CONDUCTIVITY, TransientKeys.SOLID));
  }

  /** Says so if a named material is used far from the temperature of its data. */
  static void noteFarFromRoomTemperature(KeyReader in, Consumer<String> notices) {
    if (in.has(LayerKeys.INSULATION_MATERIAL)
        && !in.has(LayerKeys.INSULATION_CONDUCTIVITY)
        && temperatures(in).anyMatch(each -> each > HOT_INSULATION)) {
      notices.accept(
          "insulation_material gives the conductivity at room temperature, and hot insulation conducts more; give insulation_conductivity at the layer's mean temperature");
    }
    if (in.has(TransientKeys.SOLID)
        && !in.has(TransientKeys.SOLID_SPECIFIC_HEAT)
        && temperatures(in).anyMatch(each -> each > HOT_SOLID || each < COLD_SOLID)) {
      notices.accept(
          "solid gives the properties at room temperature, which this case is far from; give solid_specific_heat and solid_conductivity at the body's mean temperature");
    }
  }

  private static DoubleStream temperatures(KeyReader in) {
    return TEMPERATURES.stream().filter(in::has).mapToDouble(in::number);
  }

  private static double property(
      KeyReader in, Key number, Key material, ToDoubleFunction<Material> property) {
    if (!in.has(material)) {
      if (!in.has(number)) {
        throw ConvectException.invalidInput(
            number.id(),
            "is missing; give "
                + number.dimension().noun()
                + " ("
                + number.help()
                + "), or name a material with "
                + material.id());
      }
      return in.number(number);
    }
    Material named;
    try {
      named = Materials.get(in.text(material));
    } catch (ConvectException unknown) {
      throw unknown.naming(material.id());
    }
    return in.number(number, property.applyAsDouble(named));
  }
}
