package org.convect.properties.internal.builtin;

import java.util.List;
import org.convect.properties.Fluid;
import org.convect.properties.FluidDescription;
import org.convect.properties.Limit;
import org.convect.properties.Phase;
import org.convect.properties.internal.BoilingLine;
import org.convect.properties.internal.Cure;
import org.convect.properties.internal.IncompressibleFluid;
import org.convect.properties.internal.PropertyTable;
import org.convect.properties.internal.Resources;
import org.convect.properties.internal.Synonyms;
import org.convect.properties.internal.TableIsobar;

/**
 * The liquids that come from published tables.
 *
 * <p>Their boiling points away from 1 atm are estimates, from an entropy of vaporisation of 10.6 R
 * for the metals (Trouton's rule) and 14 R for the hydrogen-bonded liquids.
 */
enum TabulatedLiquid {
  ENGINE_OIL(
      "engine-oil",
      0,
      Double.POSITIVE_INFINITY,
      10.6,
      "unused oil; Incropera et al., Fundamentals of Heat and Mass Transfer, Table A.5"),
  ETHYLENE_GLYCOL(
      "ethylene-glycol",
      260.15,
      470.65,
      14,
      "pure; equations of Perry's Chemical Engineers' Handbook, 8th ed."),
  GLYCERIN("glycerin", 291.35, 562.15, 14, "VDI Heat Atlas; cp from Zabransky et al. (1996)"),
  MERCURY("mercury", 234.32, 629.77, 10.6, "a textbook appendix, probably Cengel's"),
  SODIUM("sodium", 371, 1154.7, 10.6, "Fink and Leibowitz, ANL/RE-95/2"),
  LEAD("lead", 600.6, 2021, 10.6, "OECD/NEA handbook 7268 (2015)"),
  LEAD_BISMUTH("lead-bismuth", 398, 1927, 10.6, "eutectic; OECD/NEA handbook 7268 (2015)");

  /** A table that starts within this many kelvin of the melting point ends in freezing. */
  private static final double NEAR_MELTING = 2.5;

  final String fluidName;
  private final double meltingPoint;
  private final double boilingPoint;
  private final double entropy;
  private final String source;

  TabulatedLiquid(
      String fluidName, double meltingPoint, double boilingPoint, double entropy, String source) {
    this.fluidName = fluidName;
    this.meltingPoint = meltingPoint;
    this.boilingPoint = boilingPoint;
    this.entropy = entropy;
    this.source = source;
  }

  Fluid load() {
    PropertyTable table = table();
    Limit.Kind below =
        table.coldest() - meltingPoint < NEAR_MELTING
            ? Limit.Kind.FREEZING
            : Limit.Kind.END_OF_DATA;
    return new IncompressibleFluid(
        new TableIsobar(fluidName, Phase.LIQUID, table, below),
        BuiltinBackend.NAME,
        source,
        0,
        BoilingLine.through(boilingPoint, entropy),
        Cure.GIVE_TABLE_OR_OTHER_LIQUID);
  }

  FluidDescription describe() {
    PropertyTable table = table();
    return FluidDescription.of(
            fluidName, List.of(Phase.LIQUID), table.coldest(), table.hottest(), source)
        .withAliases(Synonyms.aliases(fluidName));
  }

  /** The files have a header, then temperature, density, cp, viscosity and conductivity. */
  private PropertyTable table() {
    List<String> lines = Resources.lines(TabulatedLiquid.class, fluidName.concat(".csv"));
    double[][] columns = new double[5][lines.size() - 1];
    for (int row = 1; row < lines.size(); row++) {
      List<String> fields = Resources.split(lines.get(row), ",");
      for (int column = 0; column < columns.length; column++) {
        columns[column][row - 1] = Double.parseDouble(fields.get(column));
      }
    }
    return new PropertyTable(columns[0], columns[1], columns[3], columns[4], columns[2]);
  }
}
