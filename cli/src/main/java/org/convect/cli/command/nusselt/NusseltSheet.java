package org.convect.cli.command.nusselt;

import java.util.ArrayList;
import java.util.List;
import org.convect.base.internal.Words;
import org.convect.cases.internal.units.Dimension;
import org.convect.cases.internal.units.DisplayUnits;
import org.convect.cases.internal.write.NamedValue;
import org.convect.cli.render.sheet.CalculationSheet;
import org.convect.cli.shell.Invocation;
import org.convect.correlations.Estimate;
import org.convect.correlations.Groups;
import org.convect.correlations.Ratio;
import org.convect.solvers.Result;

/** The calculation sheet of {@code convect nusselt}. */
final class NusseltSheet {
  private NusseltSheet() {}

  static CalculationSheet of(Invocation call, Groups groups, Estimate estimate) {
    List<NamedValue> given =
        new ArrayList<>(List.of(drive(groups), number(Result.PRANDTL.id(), groups.prandtl())));
    if (estimate.description().usesWallProperties()) {
      given.add(number("viscosity_ratio", groups.viscosityRatio()));
      given.add(number("prandtl_ratio", groups.prandtlRatio()));
    }
    if (groups.temperatureRatio() != 1) {
      given.add(number("temperature_ratio", groups.temperatureRatio()));
    }
    for (Ratio ratio : Ratio.values()) {
      if (call.has("--" + Words.id(ratio))) {
        given.add(number(Words.id(ratio).replace('-', '_'), groups.get(ratio)));
      }
    }
    estimate.description().namedRatios().forEach(name -> given.add(number(name, groups.get(name))));
    return new CalculationSheet(call, "nusselt", "Nusselt number by " + estimate.description().id())
        .warnings(estimate.warnings(), DisplayUnits.SI)
        .heading("Answer")
        .answers(List.of(number(Result.NUSSELT.id(), estimate.value())), DisplayUnits.SI)
        .heading("Inputs")
        .results(given, DisplayUnits.SI)
        .say(
            "Surface "
                + groups.surface().id()
                + ", uniform "
                + Words.id(groups.boundary())
                + ", fluid "
                + (groups.heated() ? "heated" : "cooled")
                + ". Where they apply: entry "
                + Words.id(groups.entry())
                + ", friction "
                + Words.id(groups.frictionLaw())
                + ".")
        .heading("Formula")
        .correlation(estimate.description());
  }

  /** Returns the number that drives the flow: Re, or Ra in natural convection. */
  static NamedValue drive(Groups groups) {
    return groups.surface().isNatural()
        ? number(Result.RAYLEIGH.id(), groups.rayleigh())
        : number(Result.REYNOLDS.id(), groups.reynolds());
  }

  private static NamedValue number(String id, double value) {
    return new NamedValue(id, value, Dimension.NUMBER);
  }
}
