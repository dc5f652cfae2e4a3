package org.convect.cases.internal.problem;

import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import org.convect.base.ConvectException;
import org.convect.base.Kelvin;
import org.convect.cases.internal.keys.Key;
import org.convect.properties.Material;
import org.convect.properties.Materials;
import org.convect.solvers.Solid;

/** Reads the properties of solids, which a case gives as numbers or by a material's name. */
final class CaseMaterials {
  /** With a fluid hotter than this, the insulation is far from the temperature of its data. */
  private static final double HOT = Kelvin.celsius(100);

  private CaseMaterials() {}

  /** Returns a conductivity: the number if it is given, or else that of the named material. */
  static double conductivity(KeyReader in, Key number, Key material) {
    return property(in, number, material, Material::conductivity);
  }

  static Solid solid(KeyReader in) {
    return Solid.of(
        property(in, Key.SOLID_DENSITY, Key.SOLID, Material::density),
        property(in, Key.SOLID_SPECIFIC_HEAT, Key.SOLID, Material::specificHeat),
        conductivity(in, Key.SOLID_CONDUCTIVITY, Key.SOLID));
  }

  /** Says so if a named insulation is used far above the temperature of its data. */
  static void noteHotInsulation(KeyReader in, Consumer<String> notices) {
    if (in.has(Key.INSULATION_MATERIAL)
        && !in.has(Key.INSULATION_CONDUCTIVITY)
        && in.number(Key.FLUID_TEMPERATURE) > HOT) {
      notices.accept(
          "insulation_material gives the conductivity at room temperature, and hot insulation conducts more; give insulation_conductivity at the layer's mean temperature");
    }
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
