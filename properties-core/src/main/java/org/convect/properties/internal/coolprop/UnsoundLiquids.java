package org.convect.properties.internal.coolprop;

import org.convect.base.ConvectException;
import org.convect.properties.internal.FluidName;
import org.convect.properties.internal.ListedLiquid;
import org.convect.properties.internal.Synonyms;

/**
 * The incompressible entries that CoolProp answers for without an error, but wrongly or in part.
 */
final class UnsoundLiquids {
  private static final String TABLE = "; give a fluid table";

  private UnsoundLiquids() {}

  /** Refuses a name, if it is the code of an entry that is unsound in every version. */
  static void refuse(FluidName typed) {
    String reason =
        switch (Synonyms.key(typed.substance())) {
          case "hfe" -> "its conductivity is about 14 times too high; use hfe-7100";
          case "pcl" -> "its viscosity is about 100 times that of like hydrocarbons" + TABLE;
          case "air" -> "it is a gas held at one pressure; use air";
          case "acetone" -> "it has no conductivity model" + TABLE;
          case "libr" -> "it has no viscosity or conductivity model" + TABLE;
          case "foodash",
              "foodcarbohydrate",
              "foodfat",
              "foodfiber",
              "foodice",
              "foodprotein",
              "foodwater" ->
              "it has no viscosity model" + TABLE;
          case "iceea", "icena", "icepg" ->
              "it is an ice slurry, which has two phases; name the brine alone";
          case "exampledigital",
              "exampledigitalpure",
              "examplemelinder",
              "examplepure",
              "exampleseccool",
              "examplesolution" ->
              "it only shows how CoolProp fits data; name a real liquid";
          default -> null;
        };
    if (reason != null) {
      throw ConvectException.invalidInput(
          "fluid", "'" + typed.substance() + "' of CoolProp is refused: " + reason);
    }
  }

  /**
   * Refuses a liquid that the loaded version has wrong by over 10 %, as
   * tools/fits/compare_versions.py finds against 8.0.0.
   */
  static void requireCorrected(ListedLiquid liquid) {
    if (liquid.code().equals("MPG2") && CoolPropLibrary.global("version").startsWith("7.")) {
      String problem =
          "'MPG2' of "
              + CoolPropLibrary.title()
              + " is refused: its viscosity is 10 times too low, which 8.0.0 corrected; use ";
      throw ConvectException.invalidWorded(
          "fluid", words -> problem + words.setting("backend", "builtin"));
    }
  }
}
