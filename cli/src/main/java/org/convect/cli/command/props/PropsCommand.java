package org.convect.cli.command.props;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.convect.base.ConvectException;
import org.convect.cases.internal.io.InputErrors;
import org.convect.cases.internal.keys.Case;
import org.convect.cases.internal.keys.CaseBuilder;
import org.convect.cases.internal.keys.CaseWording;
import org.convect.cases.internal.keys.FlowKeys;
import org.convect.cases.internal.keys.FluidKeys;
import org.convect.cases.internal.keys.Key;
import org.convect.cases.internal.keys.Keys;
import org.convect.cases.internal.units.Dimension;
import org.convect.cases.internal.units.DisplayUnits;
import org.convect.cases.internal.units.Quantity;
import org.convect.cases.internal.units.QuantityRange;
import org.convect.cases.internal.write.Format;
import org.convect.cli.render.plot.PlotFile;
import org.convect.cli.shell.Command;
import org.convect.cli.shell.Exit;
import org.convect.cli.shell.Invocation;
import org.convect.cli.shell.Options;
import org.convect.properties.Fluid;

/** {@code convect props}. */
public final class PropsCommand implements Command {
  private static final String TEMPERATURE = "--temperature";
  private static final String POINTS = "--points";

  @Override
  public String name() {
    return "props";
  }

  @Override
  public String summary() {
    return "Print a fluid's properties, at one temperature or over a range.";
  }

  @Override
  public void declare(Options options) {
    options
        .argument("FLUID", false, "A name from `convect fluids`, unless --fluid-table is given.")
        .value(TEMPERATURE, "T", "One temperature, or a range such as \"0..100 degC\".")
        .value(POINTS, "N", "How many temperatures a range has [11].")
        .values(FluidKeys.BACKEND.flag(), "NAME", "builtin or coolprop; give both to compare them.")
        .keys(List.of(FlowKeys.PRESSURE, FluidKeys.RELATIVE_HUMIDITY, FluidKeys.FLUID_TABLE))
        .results();
    PlotFile.declare(options);
  }

  @Override
  public int run(Invocation call) {
    Format format = call.format(Format.TEXT);
    List<Quantity> temperatures = temperatures(call);
    if (call.has(PlotFile.OPTION) && temperatures.size() == 1) {
      throw InputErrors.invalid(
          "--plot needs a range of temperatures; give one, such as \"0..100 degC\"");
    }
    Optional<PlotFile> plot = PlotFile.of(call);
    Case state = state(call);
    List<Fluid> fluids = fluids(call, state);
    double pressure = call.problems().pressure(state);
    List<FluidState> states = new ArrayList<>();
    for (Quantity temperature : temperatures) {
      fluids.forEach(fluid -> states.add(FluidState.of(fluid, temperature.value(), pressure)));
    }
    DisplayUnits typed = call.display().following(temperatures.get(0).unit());
    List<ConvectException> errors =
        states.stream().flatMap(each -> Optional.ofNullable(each.error()).stream()).toList();
    if (errors.size() == states.size()) {
      call.wordErrors(CaseWording.of(typed));
      throw errors.get(0);
    }
    DisplayUnits display = format == Format.TEXT ? typed : call.display();
    FluidStates all = new FluidStates(states, fluids.size());
    call.write(
        format == Format.HTML
            ? all.sheet(call, typed)::write
            : out -> all.write(format, display, out));
    plot.ifPresent(file -> file.write(PropsPlot.of(all, typed)));
    if (errors.isEmpty()) {
      return Exit.SOLVED;
    }
    call.say(
        "of "
            + states.size()
            + " states, "
            + errors.size()
            + " failed; the first: "
            + CaseWording.of(typed).message(errors.get(0)));
    return Exit.FAILED;
  }

  private static Case state(Invocation call) {
    if (call.argument().isEmpty() && !call.has(FluidKeys.FLUID_TABLE.flag())) {
      throw InputErrors.invalid(
          "no fluid was given; name one, as in: convect props air --temperature 300K");
    }
    CaseBuilder state = Case.empty(Keys.ALL, Path.of("")).toBuilder();
    call.flags().forEach(state::replace);
    Case built = state.replace(FluidKeys.FLUID, call.argument().orElse("")).build();
    if (!built.uncertainKeys().isEmpty()) {
      Key key = built.uncertainKeys().get(0);
      throw ConvectException.invalidInput(
          key.id(), "is " + built.typed(key) + "; give an exact value");
    }
    return built;
  }

  private static List<Fluid> fluids(Invocation call, Case state) {
    String[] backends = String.join(",", call.values(FluidKeys.BACKEND.flag())).split(",", -1);
    if (backends.length > 2) {
      throw InputErrors.invalid(
          "--backend names " + backends.length + " backends; give one or two");
    }
    return Arrays.stream(backends)
        .map(name -> call.problems().fluid(state.with(FluidKeys.BACKEND, name)))
        .toList();
  }

  private static List<Quantity> temperatures(Invocation call) {
    String text =
        call.value(TEMPERATURE)
            .orElseThrow(
                () ->
                    InputErrors.invalid(
                        TEMPERATURE + " is missing; give one with its unit, such as 20degC"));
    List<Quantity> temperatures = new ArrayList<>();
    if (QuantityRange.isSpan(text)) {
      QuantityRange span = QuantityRange.parse(TEMPERATURE, text, Dimension.TEMPERATURE);
      int steps = call.count(POINTS, 11, 2, 100_000) - 1;
      for (int i = 0; i < steps; i++) {
        double rise = (span.to().value() - span.from().value()) * i / steps;
        temperatures.add(Quantity.of(span.from().value() + rise, span.from().unit()));
      }
      temperatures.add(span.to());
    } else if (call.has(POINTS)) {
      throw InputErrors.invalid(
          POINTS + " goes only with a range; give one, such as \"0..100 degC\"");
    } else {
      temperatures.add(call.quantity(TEMPERATURE, Dimension.TEMPERATURE).orElseThrow());
    }
    if (temperatures.stream().anyMatch(temperature -> temperature.value() <= 0)) {
      throw InputErrors.invalid(
          TEMPERATURE + " is " + text + "; give a temperature above absolute zero");
    }
    return temperatures;
  }
}
