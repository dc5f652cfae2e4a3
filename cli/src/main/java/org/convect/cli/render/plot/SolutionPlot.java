package org.convect.cli.render.plot;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.convect.base.ConvectException;
import org.convect.cases.internal.io.InputErrors;
import org.convect.cases.internal.keys.Case;
import org.convect.cases.internal.keys.CaseKeys;
import org.convect.cases.internal.keys.FlowKeys;
import org.convect.cases.internal.keys.Key;
import org.convect.cases.internal.keys.MethodKeys;
import org.convect.cases.internal.keys.PlateKeys;
import org.convect.cases.internal.keys.TransientKeys;
import org.convect.cases.internal.keys.TubeKeys;
import org.convect.cases.internal.units.Dimension;
import org.convect.cases.internal.units.DisplayUnits;
import org.convect.cases.internal.units.Quantity;
import org.convect.cases.internal.write.DataTable;
import org.convect.cases.internal.write.DataTable.Heading;
import org.convect.cases.internal.write.NamedValue;
import org.convect.cases.internal.write.Outcome;
import org.convect.cli.render.plot.PlotPanel.Band;
import org.convect.cli.render.plot.PlotPanel.Mark;
import org.convect.cli.render.plot.PlotSeries.Style;
import org.convect.cli.render.text.FlowWording;
import org.convect.cli.render.text.MainResults;
import org.convect.solvers.FlowArrangement;
import org.convect.solvers.HeatSink;
import org.convect.solvers.Profile;
import org.convect.solvers.Profile.Column;
import org.convect.solvers.Result;
import org.convect.solvers.Solution;
import org.convect.solvers.TubeStream;

/** Plots one solved case: along a plate or a channel, across a laminar pipe, or through time. */
public final class SolutionPlot {
  private static final List<String> WITHOUT_PROFILE = List.of("cylinder", "sphere", "jet");

  /** h is infinite where heating starts, so its axis ignores this first share of the length. */
  private static final double SINGULAR = 0.03;

  private final Outcome outcome;
  private final Solution solution;
  private final Profile profile;
  private final double[] along;
  private final double end;

  private SolutionPlot(Outcome outcome, Solution solution, Profile profile) {
    this.outcome = outcome;
    this.solution = solution;
    this.profile = profile;
    this.along = profile.values(profile.columns().get(0));
    this.end = along[along.length - 1];
  }

  /** Refuses a case that will have nothing to plot, before it is solved. */
  public static void require(Case input) {
    String geometry = input.text(CaseKeys.GEOMETRY).orElse("");
    boolean timed =
        input.has(TransientKeys.TIME)
            || input.has(TransientKeys.FINAL_TEMPERATURE)
            || input.has(TransientKeys.INITIAL_TEMPERATURE);
    boolean still =
        input.quantity(FlowKeys.VELOCITY).filter(velocity -> velocity.value() == 0).isPresent();
    if (geometry.equals("heat-sink") && still) {
      throw noCurve("a heat sink in still fluid");
    }
    if (geometry.equals("tube-bank") && input.has(TubeKeys.TUBE_FLUID)) {
      throw noCurve("a bank with a tube_fluid");
    }
    if (!timed && (WITHOUT_PROFILE.contains(geometry) || (geometry.equals("plate") && still))) {
      throw noCurve("a steady " + geometry + (still ? " in still fluid" : ""));
    }
  }

  private static ConvectException noCurve(String subject) {
    return InputErrors.invalid(
        subject
            + " has one mean h, and so no curve for --plot; leave that out, or plot `convect sweep` or `convect compare` of this case");
  }

  /** Returns the plot of an outcome, if it was solved and has a profile. */
  public static Optional<Plot> of(Outcome outcome, DisplayUnits units) {
    Solution solution = outcome.solution();
    Case input = outcome.input();
    if (solution == null || input == null) {
      return Optional.empty();
    }
    return solution
        .profile()
        .map(
            profile ->
                new SolutionPlot(outcome, solution, profile).plot(input, outcome.displayed(units)));
  }

  private Plot plot(Case input, DisplayUnits display) {
    Optional<Profile> radial = solution.radialProfile();
    List<PlotPanel> panels;
    String subject;
    String remark = "";
    if (profile.columns().contains(Column.TIME)) {
      subject = "Temperature of the " + input.typed(CaseKeys.GEOMETRY) + " in time";
      panels = new ArrayList<>(cooling());
    } else if (profile.columns().contains(Column.TUBE_TEMPERATURE)) {
      subject = "Along the double pipe";
      panels = doublePipe();
    } else if (profile.columns().contains(Column.BULK_TEMPERATURE)) {
      subject = "Along the " + input.typed(CaseKeys.GEOMETRY).replace('-', ' ');
      panels = new ArrayList<>(channel());
      String where =
          input.has(MethodKeys.POSITION) ? input.typed(MethodKeys.POSITION) : "the outlet";
      radial.map(across -> across(across, where)).ifPresent(panels::addAll);
      if (isHeated() && radial.filter(SolutionPlot::lacksTemperature).isPresent()) {
        remark =
            ". The temperature across the pipe is far from developed at "
                + where
                + ", and is not drawn";
      }
    } else {
      subject = "Along the plate";
      panels = plate(input);
      String where =
          input.has(MethodKeys.POSITION) ? input.typed(MethodKeys.POSITION) : "the trailing edge";
      radial.map(across -> across(across, where)).ifPresent(panels::addAll);
    }
    if (isHeated()) {
      PlotPanel first = panels.get(0);
      boolean freeStream = !profile.columns().contains(Column.BULK_TEMPERATURE);
      solution
          .field()
          .map(
              field ->
                  FieldPanel.map(field, first.x(), freeStream).marked(first.marks(), first.bands()))
          .ifPresent(map -> panels.add(Math.min(2, panels.size()), map));
    }
    List<String> doubts =
        outcome.warnings().stream().map(warning -> warning.code().id()).distinct().toList();
    String caption =
        FlowWording.of(solution)
            + flowNumber(display)
            + ", by "
            + FlowWording.source(solution)
            + remark
            + extremes(display)
            + (doubts.isEmpty() ? "" : ". Warnings: " + String.join(", ", doubts));
    return new Plot(
        input.text(CaseKeys.NAME).orElse(subject), caption, display, panels, data(radial));
  }

  private String flowNumber(DisplayUnits display) {
    Result number = FlowWording.isStill(solution) ? Result.RAYLEIGH : Result.REYNOLDS;
    return ", "
        + Labels.name(number.id())
        + " "
        + display.number(solution.get(number).orElseThrow(), Dimension.NUMBER)
        + (solution.get(Result.TIME).isPresent() ? " at the start" : "");
  }

  /** States the hottest and coldest wall, where they differ from the mean. */
  private String extremes(DisplayUnits display) {
    return MainResults.answers(outcome).stream()
        .filter(answer -> MainResults.meanOf(answer.id()).isPresent())
        .map(
            answer ->
                ". "
                    + Labels.name(answer.id().replace("_temperature", ""))
                    + " "
                    + Labels.amount(answer.value(), answer.dimension(), display))
        .collect(Collectors.joining());
  }

  private List<PlotPanel> plate(Case input) {
    Scale x = Scale.of("Distance from the leading edge", Dimension.LENGTH).between(0, end);
    double transition = solution.get(Result.TRANSITION_POSITION).orElse(0);
    List<Mark> marks =
        transition > 0 && transition < end
            ? List.of(new Mark("Transition", transition))
            : List.of();
    double start =
        input
            .quantity(PlateKeys.UNHEATED_LENGTH)
            .map(Quantity::value)
            .orElse(found(PlateKeys.UNHEATED_LENGTH));
    List<Band> bands = start > 0 ? List.of(new Band("Unheated", Band.GREY, 0, start)) : List.of();
    List<PlotPanel> panels = new ArrayList<>(List.of(coefficient(x, start).marked(marks, bands)));
    if (isHeated()) {
      panels.add(againstStream(x, "Surface").marked(marks, bands));
    }
    return panels;
  }

  private double found(Key key) {
    return outcome.extras().stream()
        .filter(extra -> extra.id().equals(key.id()))
        .mapToDouble(NamedValue::value)
        .sum();
  }

  private List<PlotPanel> doublePipe() {
    TubeStream stream = solution.problem().wall().tubeStream().orElseThrow();
    String tube =
        "Inner tube, "
            + (stream.arrangement() == FlowArrangement.COUNTER
                ? "in counterflow"
                : "in parallel flow");
    boolean tubeIsHot = solution.heatRate() >= 0;
    return List.of(
        PlotPanel.of(
            Scale.of("Distance from the annulus's inlet", Dimension.LENGTH).between(0, end),
            Scale.of("Temperature", Dimension.TEMPERATURE),
            curve(tube, tubeIsHot ? PlotSeries.RED : PlotSeries.BLUE, Column.TUBE_TEMPERATURE),
            curve("Outside of the tube", PlotSeries.GREY, Column.SURFACE_TEMPERATURE),
            curve(
                "Annulus", tubeIsHot ? PlotSeries.BLUE : PlotSeries.RED, Column.BULK_TEMPERATURE)));
  }

  private List<PlotPanel> channel() {
    Scale x = Scale.of("Distance from the inlet", Dimension.LENGTH).between(0, end);
    PlotPanel first =
        isHeated()
            ? PlotPanel.of(
                x,
                Scale.of("Temperature", Dimension.TEMPERATURE),
                curve(
                    solution.problem().geometry() instanceof HeatSink ? "Base" : "Wall",
                    PlotSeries.RED,
                    Column.SURFACE_TEMPERATURE),
                curve("Bulk", PlotSeries.BLUE, Column.BULK_TEMPERATURE))
            : PlotPanel.of(
                x,
                Scale.of("Pressure drop", Dimension.PRESSURE),
                curve("", PlotSeries.BLUE, Column.PRESSURE_DROP));
    // The formulas of a bank or a bed give one h for the whole.
    boolean uniform = Arrays.stream(profile.values(Column.H)).distinct().count() == 1;
    return uniform ? List.of(first) : List.of(first, coefficient(x, 0));
  }

  private List<PlotPanel> across(Profile radial, String where) {
    Column column = radial.columns().get(0);
    double[] places = radial.values(column);
    Scale x =
        Scale.of(FieldPanel.name(column) + " at " + where, Dimension.LENGTH)
            .between(places[0], places[places.length - 1]);
    boolean resolved = FlowWording.isResolved(solution);
    String name = resolved ? "Across the flow" : "Across the pipe, if fully developed";
    PlotPanel velocity =
        PlotPanel.of(
            x,
            Scale.of("Velocity", Dimension.VELOCITY).between(0, Double.NaN),
            PlotSeries.of(
                name, Style.LINE, PlotSeries.GREY, places, radial.values(Column.VELOCITY)));
    if (!isHeated() || lacksTemperature(radial)) {
      return List.of(velocity);
    }
    PlotPanel temperature =
        PlotPanel.of(
            x,
            Scale.of("Temperature", Dimension.TEMPERATURE),
            PlotSeries.of(
                name, Style.LINE, PlotSeries.GREY, places, radial.values(Column.TEMPERATURE)));
    return List.of(temperature, velocity);
  }

  private static boolean lacksTemperature(Profile radial) {
    return !radial.columns().contains(Column.TEMPERATURE);
  }

  private List<PlotPanel> cooling() {
    Scale x = Scale.of("Time", Dimension.TIME).between(0, end);
    if (!profile.columns().contains(Column.CENTRE_TEMPERATURE)) {
      return List.of(againstStream(x, "Body"));
    }
    return List.of(
        PlotPanel.of(
            x,
            Scale.of("Temperature", Dimension.TEMPERATURE),
            curve("Centre", PlotSeries.GREEN, Column.CENTRE_TEMPERATURE),
            curve("Mean", PlotSeries.GREY, Column.MEAN_TEMPERATURE),
            curve("Surface", PlotSeries.RED, Column.SURFACE_TEMPERATURE),
            farFluid()));
  }

  private PlotPanel againstStream(Scale x, String name) {
    return PlotPanel.of(
        x,
        Scale.of("Temperature", Dimension.TEMPERATURE),
        curve(name, PlotSeries.RED, Column.SURFACE_TEMPERATURE),
        farFluid());
  }

  private PlotSeries farFluid() {
    return PlotSeries.level(
        FlowWording.isStill(solution) ? "Still fluid" : "Free stream",
        PlotSeries.BLUE,
        0,
        end,
        solution.problem().flow().temperature());
  }

  private PlotPanel coefficient(Scale x, double start) {
    double[] h = profile.values(Column.H);
    double top = solution.h();
    for (int i = 1; i < h.length; i++) {
      // h rises only at transition. The axis must reach that peak even near the leading edge.
      if (along[i] >= start + SINGULAR * (end - start) || h[i] > h[i - 1]) {
        top = Math.max(top, h[i]);
      }
    }
    return PlotPanel.of(
        x,
        Scale.of(Result.H.id(), Dimension.COEFFICIENT).between(0, 1.2 * top),
        curve("Local h", PlotSeries.GREEN, Column.H),
        PlotSeries.level("Mean h", PlotSeries.GREEN, start, end, solution.h()));
  }

  private boolean isHeated() {
    return solution.get(Result.HEAT_RATE).isPresent();
  }

  private PlotSeries curve(String name, int colour, Column column) {
    return PlotSeries.of(name, Style.LINE, colour, along, profile.values(column));
  }

  /** The radial profile stands beside the other, in columns of its own. */
  private DataTable data(Optional<Profile> radial) {
    List<Profile> profiles = new ArrayList<>(List.of(profile));
    radial.ifPresent(profiles::add);
    int height = profiles.stream().mapToInt(Profile::size).max().orElseThrow();
    List<Heading> headings = new ArrayList<>();
    List<double[]> columns = new ArrayList<>();
    for (Profile each : profiles) {
      for (Column column : each.columns()) {
        headings.add(new Heading(column.id(), Dimension.ofSi(column.unit())));
        double[] values = Arrays.copyOf(each.values(column), height);
        Arrays.fill(values, each.size(), height, Double.NaN);
        columns.add(values);
      }
    }
    DataTable table = new DataTable(headings);
    for (int i = 0; i < height; i++) {
      int row = i;
      table.add(columns.stream().map(values -> values[row]).toList());
    }
    return table;
  }
}
