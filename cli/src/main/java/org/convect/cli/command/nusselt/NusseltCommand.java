package org.convect.cli.command.nusselt;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.convect.base.ConvectException;
import org.convect.base.Warning;
import org.convect.base.internal.Words;
import org.convect.cases.internal.io.InputErrors;
import org.convect.cases.internal.keys.Keys;
import org.convect.cases.internal.units.Decimals;
import org.convect.cases.internal.units.Dimension;
import org.convect.cases.internal.units.DisplayUnits;
import org.convect.cases.internal.write.DataTable;
import org.convect.cases.internal.write.DataTable.Heading;
import org.convect.cases.internal.write.Format;
import org.convect.cases.internal.write.Json;
import org.convect.cases.internal.write.NamedValue;
import org.convect.cases.internal.write.PlainText;
import org.convect.cli.shell.Command;
import org.convect.cli.shell.Invocation;
import org.convect.cli.shell.Options;
import org.convect.correlations.Boundary;
import org.convect.correlations.Correlations;
import org.convect.correlations.Description;
import org.convect.correlations.Entry;
import org.convect.correlations.Estimate;
import org.convect.correlations.FrictionLaw;
import org.convect.correlations.Groups;
import org.convect.correlations.Ratio;
import org.convect.correlations.Surface;

/** {@code convect nusselt}. */
public final class NusseltCommand implements Command {
  private static final String REYNOLDS = "--reynolds";
  private static final String RAYLEIGH = "--rayleigh";
  private static final String PRANDTL = "--prandtl";
  private static final String SURFACE = "--surface";
  private static final String WALL = "--wall";
  private static final String ENTRY = "--entry";
  private static final String FRICTION = "--friction";
  private static final String OWN_RATIOS = "--ratios";
  private static final String COOLED = "--cooled";
  private static final String VISCOSITY_RATIO = "--viscosity-ratio";
  private static final String PRANDTL_RATIO = "--prandtl-ratio";
  private static final String TEMPERATURE_RATIO = "--temperature-ratio";

  @Override
  public String name() {
    return "nusselt";
  }

  @Override
  public String summary() {
    return "Evaluate one correlation from dimensionless numbers.";
  }

  @Override
  public void declare(Options options) {
    options
        .argument("ID", true, "An id from `convect correlations`.")
        .value(REYNOLDS, "N", "Re, on the surface's own length and flow.")
        .value(RAYLEIGH, "N", "Ra, in place of Re, for natural convection.")
        .value(PRANDTL, "N", "Pr.")
        .value(
            SURFACE,
            "WORD",
            "One of the correlation's surfaces [its first].",
            ids(Surface.values()))
        .value(
            WALL,
            "WORD",
            "What is uniform: temperature or flux [the correlation's, or temperature].",
            ids(Boundary.values()))
        .value(ENTRY, "WORD", "combined, thermal or developed [combined].", ids(Entry.values()))
        .value(FRICTION, "WORD", "colebrook or petukhov [colebrook].", ids(FrictionLaw.values()))
        .toggle(COOLED, "The wall cools the fluid.")
        .value(VISCOSITY_RATIO, "N", "Viscosity over that at the wall [1].")
        .value(PRANDTL_RATIO, "N", "Pr over that at the wall [1].")
        .value(TEMPERATURE_RATIO, "N", "Absolute temperature over that of the wall [1].");
    for (Ratio ratio : Ratio.values()) {
      options.value(flag(ratio), "N", ratio.symbol() + " in the formulas.");
    }
    options.value(OWN_RATIOS, "LIST", "A plug-in's own ratios, such as beta=45,phi=1.2.");
    options.results().strict();
  }

  @Override
  public int run(Invocation call) {
    Format format = call.format(Format.TEXT);
    Correlations correlations = call.problems().convect().correlations();
    String id = call.argument().orElseThrow().toLowerCase(Locale.ROOT);
    if (id.equals("power-law") || id.equals("auto")) {
      throw InputErrors.invalid(
          id + " needs a whole case; use `convect solve`, or name one formula");
    }
    Description description = correlations.get(id).description();
    Groups groups;
    Estimate estimate;
    try {
      groups = groups(call, description, "");
      estimate = correlations.nusselt(description.id(), groups);
    } catch (ConvectException e) {
      throw asFlag(e);
    }
    noticeIdleOptions(call, correlations, estimate);
    call.write(
        format == Format.HTML
            ? NusseltSheet.of(call, groups, estimate)::write
            : out -> write(format, groups, estimate, out));
    return call.solved(!estimate.warnings().isEmpty());
  }

  /** Returns the groups that the options state, as if one of them had not been given. */
  private static Groups groups(Invocation call, Description description, String omitted) {
    Given given = new Given(call, omitted);
    Surface[] surfaces = description.surfaces().toArray(new Surface[0]);
    if (!call.has(SURFACE)
        && description
            .surfaces()
            .containsAll(List.of(Surface.ALIGNED_BANK, Surface.STAGGERED_BANK))) {
      throw InputErrors.invalid(SURFACE + " is missing; give aligned-bank or staggered-bank");
    }
    Groups groups =
        flow(given, description, given.word(SURFACE, surfaces, surfaces[0]))
            .with(
                given.word(
                    WALL, Boundary.values(), description.boundary().orElse(Boundary.TEMPERATURE)))
            .with(given.word(ENTRY, Entry.values(), Entry.COMBINED))
            .with(given.word(FRICTION, FrictionLaw.values(), FrictionLaw.COLEBROOK))
            .withWall(
                given.ratio(VISCOSITY_RATIO),
                given.ratio(PRANDTL_RATIO),
                given.ratio(TEMPERATURE_RATIO),
                !given.has(COOLED));
    for (Ratio ratio : Ratio.values()) {
      if (given.has(flag(ratio))) {
        groups = groups.with(ratio, given.ratio(flag(ratio)));
      } else if (description.needs().contains(ratio) && !groups.has(ratio)) {
        throw InputErrors.invalid(
            flag(ratio)
                + " is missing; give "
                + ratio.symbol()
                + ", which "
                + description.id()
                + " needs");
      }
    }
    return withOwnRatios(groups, call, description);
  }

  private static Groups withOwnRatios(Groups plain, Invocation call, Description description) {
    Groups groups = plain;
    for (String pair :
        call.value(OWN_RATIOS).map(list -> list.split(",", -1)).orElse(new String[0])) {
      String[] parts = pair.split("=", 2);
      String name = parts[0].strip();
      if (!description.namedRatios().contains(name)) {
        throw InputErrors.invalid(
            OWN_RATIOS
                + " has '"
                + name
                + "', which "
                + description.id()
                + " does not read; leave it out");
      }
      try {
        groups = groups.with(name, Double.parseDouble(parts.length == 2 ? parts[1] : ""));
      } catch (NumberFormatException | ConvectException e) {
        throw InputErrors.invalid(
            OWN_RATIOS + " has '" + pair + "'; give a finite number, as in " + name + "=1.5");
      }
    }
    for (String name : description.namedRatios()) {
      if (!groups.has(name)) {
        throw InputErrors.invalid(
            description.id()
                + " needs the ratio "
                + name
                + "; give "
                + OWN_RATIOS
                + " "
                + name
                + "=N");
      }
    }
    return groups;
  }

  /** Returns the groups of the number that drives the flow: Re, or Ra in natural convection. */
  private static Groups flow(Given given, Description description, Surface surface) {
    boolean natural = description.isNatural();
    String wanted = natural ? RAYLEIGH : REYNOLDS;
    String other = natural ? REYNOLDS : RAYLEIGH;
    if (given.has(other)) {
      throw InputErrors.invalid(
          other
              + " does not go with "
              + description.id()
              + ", which is for "
              + (natural ? "natural" : "forced")
              + " convection; give "
              + wanted
              + " alone");
    }
    return natural
        ? Groups.natural(surface, given.required(wanted), given.required(PRANDTL))
        : Groups.of(surface, given.required(wanted), given.required(PRANDTL));
  }

  /** The options but one. */
  private record Given(Invocation call, String omitted) {
    boolean has(String option) {
      return call.has(option) && !option.equals(omitted);
    }

    double ratio(String option) {
      return has(option) ? required(option) : 1;
    }

    double required(String option) {
      return call.quantity(option, Dimension.NUMBER)
          .orElseThrow(() -> InputErrors.invalid(option + " is missing; give a number"))
          .value();
    }

    <E extends Enum<E>> E word(String option, E[] choices, E fallback) {
      List<String> ids = List.of(ids(choices));
      return has(option)
          ? choices[ids.indexOf(Keys.choose(option, call.value(option).orElseThrow(), ids))]
          : fallback;
    }
  }

  /** An option that the formula does not read must not seem to have been allowed for. */
  private static void noticeIdleOptions(
      Invocation call, Correlations correlations, Estimate estimate) {
    List<String> options =
        new ArrayList<>(
            List.of(
                WALL, ENTRY, FRICTION, COOLED, VISCOSITY_RATIO, PRANDTL_RATIO, TEMPERATURE_RATIO));
    Arrays.stream(Ratio.values()).map(NusseltCommand::flag).forEach(options::add);
    for (String option : options) {
      if (call.has(option) && isIdle(call, correlations, estimate, option)) {
        call.notice("the Nusselt number is the same without " + option);
      }
    }
  }

  private static boolean isIdle(
      Invocation call, Correlations correlations, Estimate estimate, String option) {
    Description description = estimate.description();
    try {
      return correlations.nusselt(description.id(), groups(call, description, option)).value()
          == estimate.value();
    } catch (ConvectException needed) {
      return false;
    }
  }

  private static ConvectException asFlag(ConvectException error) {
    String quantity = error.quantity().orElse("--");
    if (quantity.startsWith("--") || quantity.equals("correlation")) {
      return error;
    }
    return error.naming("--" + quantity.replace(' ', '-'));
  }

  private static void write(Format format, Groups groups, Estimate estimate, OutputStream out)
      throws IOException {
    String id = estimate.description().id();
    NamedValue drive = NusseltSheet.drive(groups);
    List<NamedValue> figures =
        List.of(
            new NamedValue("nusselt", estimate.value(), Dimension.NUMBER),
            drive,
            new NamedValue("prandtl", groups.prandtl(), Dimension.NUMBER));
    List<Warning> warnings = estimate.warnings();
    switch (format) {
      case JSON ->
          Json.writeAnswer(
              out,
              json -> {
                json.writeStringField("status", warnings.isEmpty() ? "ok" : "warning");
                json.writeStringField("correlation", id);
                json.writeStringField("surface", groups.surface().id());
                Json.results(json, figures);
                Json.warnings(json, warnings);
              });
      case TEXT -> {
        List<String> lines = new ArrayList<>();
        lines.add(
            "Nu = "
                + Decimals.of(estimate.value(), 5)
                + " by "
                + id
                + " ("
                + groups.surface().id()
                + ", uniform "
                + Words.id(groups.boundary())
                + ")");
        warnings.forEach(warning -> lines.add(PlainText.warning(warning, DisplayUnits.SI)));
        PlainText.write(out, lines);
      }
      default -> {
        DataTable table =
            new DataTable(
                List.of("correlation", "surface", drive.id(), "prandtl", "nusselt", "warnings")
                    .stream()
                    .map(Heading::of)
                    .toList());
        String doubts = String.join(" | ", warnings.stream().map(Warning::toString).toList());
        table.add(
            List.of(
                id,
                groups.surface().id(),
                drive.value(),
                groups.prandtl(),
                estimate.value(),
                doubts));
        table.write(format, DisplayUnits.SI, out);
      }
    }
  }

  private static String flag(Ratio ratio) {
    return "--" + Words.id(ratio);
  }

  private static String[] ids(Enum<?>[] constants) {
    return Arrays.stream(constants).map(Words::id).toArray(String[]::new);
  }
}
