package org.convect.cli.render.sheet;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.convect.base.ConvectException;
import org.convect.base.Warning;
import org.convect.base.internal.Words;
import org.convect.cases.internal.units.Decimals;
import org.convect.cases.internal.units.DisplayUnits;
import org.convect.cases.internal.write.DataTable;
import org.convect.cases.internal.write.NamedValue;
import org.convect.cases.internal.write.PlainText;
import org.convect.cli.render.explain.UnderstoodInputs;
import org.convect.cli.render.explain.UnderstoodInputs.Entry;
import org.convect.cli.render.plot.Fonts;
import org.convect.cli.render.plot.Labels;
import org.convect.cli.render.plot.Plot;
import org.convect.cli.render.plot.Svg;
import org.convect.cli.render.sheet.Tables.Column;
import org.convect.cli.render.text.Note;
import org.convect.cli.shell.Invocation;
import org.convect.cli.shell.Shell;
import org.convect.correlations.Description;
import org.convect.properties.Fluid;
import org.convect.solvers.Flow;

/**
 * A calculation sheet, filled from the top. Every string that it takes is plain text. It carries no
 * date, so that the same case gives the same file.
 */
public final class CalculationSheet {
  private final Invocation call;
  private final String title;
  private final String command;
  private final List<Html> blocks = new ArrayList<>();
  private final Set<Html> sources = new LinkedHashSet<>();
  private int plots;

  /** Starts the sheet of a command. */
  public CalculationSheet(Invocation call, String command, String title) {
    this.call = call;
    this.command = command;
    this.title = title;
  }

  CalculationSheet add(Html block) {
    blocks.add(block);
    return this;
  }

  /** Starts a section. */
  public CalculationSheet heading(String text) {
    return add(Html.of("h2", text));
  }

  /** Adds a paragraph. */
  public CalculationSheet say(String text) {
    return add(Html.of("p", text));
  }

  /** Adds a paragraph in small type. */
  CalculationSheet note(String text) {
    return add(Html.of("p.note", text));
  }

  /** Adds lines of the text output; those that are indented keep their columns. */
  public CalculationSheet lines(List<String> lines) {
    List<Html> aligned = new ArrayList<>();
    for (int i = 0; i < lines.size(); i++) {
      String line = lines.get(i);
      if (line.startsWith(" ")) {
        aligned.add(new Html(Html.text(line.stripLeading()).markup() + "\n"));
        if (i + 1 == lines.size() || !lines.get(i + 1).startsWith(" ")) {
          add(Html.of("pre", Html.join(aligned)));
          aligned.clear();
        }
      } else if (!line.isEmpty()) {
        say(line);
      }
    }
    return this;
  }

  /** Adds the warnings, or says that there are none. */
  public CalculationSheet warnings(List<Warning> warnings, DisplayUnits display) {
    return doubts(
        List.of(), warnings.stream().map(warning -> PlainText.warning(warning, display)).toList());
  }

  /** Adds errors and warnings that are already worded, or says that there are none. */
  public CalculationSheet doubts(List<String> errors, List<String> warnings) {
    errors.forEach(error -> add(Html.of("p.error", error)));
    warnings.forEach(warning -> add(Html.of("p.warning", warning)));
    return errors.isEmpty() && warnings.isEmpty() ? add(Html.of("p.sound", "No warnings.")) : this;
  }

  /** Adds the main results, in large type. */
  public CalculationSheet answers(List<NamedValue> figures, DisplayUnits display) {
    return answers(figures, id -> "", display);
  }

  /** Adds the main results, each with the remark on its id. */
  CalculationSheet answers(
      List<NamedValue> figures, UnaryOperator<String> remarks, DisplayUnits display) {
    return add(Html.of("dl.answers", definitions(figures, remarks, display)));
  }

  /** Adds results in two columns. */
  public CalculationSheet results(List<NamedValue> figures, DisplayUnits display) {
    return add(Html.of("dl.results", definitions(figures, id -> "", display)));
  }

  private static Html definitions(
      List<NamedValue> figures, UnaryOperator<String> remarks, DisplayUnits display) {
    List<Html> items = new ArrayList<>();
    for (NamedValue figure : figures) {
      String remark = remarks.apply(figure.id());
      Html beside = remark.isEmpty() ? Html.NONE : Html.of("small", remark);
      Html amount = Html.text(Labels.amount(figure.value(), figure.dimension(), display));
      items.add(
          Html.of("div", Html.of("dt", Labels.name(figure.id())), Html.of("dd", amount, beside)));
    }
    return Html.join(items);
  }

  /** Adds the section of inputs, if there are any. */
  public CalculationSheet inputs(List<Entry> entries) {
    if (entries.isEmpty()) {
      return this;
    }
    UnderstoodInputs.materials(entries).forEach(solid -> cite(solid.name(), solid.source()));
    return heading("Inputs")
        .add(
            Tables.of(
                List.of(
                    Column.ofText("Key", entries.stream().map(entry -> entry.key().id()).toList()),
                    Column.ofText("Value", entries.stream().map(CalculationSheet::value).toList()),
                    Column.ofText(
                        "In SI",
                        entries.stream().map(entry -> Typography.units(entry.si())).toList()))));
  }

  private static String value(Entry entry) {
    return (entry.text() + " " + entry.origin().label()).strip();
  }

  /** Adds a table. */
  public CalculationSheet table(DataTable table, DisplayUnits display) {
    return add(Tables.of(table, display));
  }

  /** Adds a plot; where this Java cannot draw, the sheet says so and goes on without it. */
  public CalculationSheet plot(Plot plot) {
    if (plot.panels().isEmpty()) {
      return this;
    }
    try {
      Fonts.require();
    } catch (ConvectException e) {
      call.notice("the sheet has no plot; " + e.getMessage());
      return note("The plot is left out: the machine that made this sheet could not draw it.");
    }
    return add(Html.of("figure", new Html(Svg.of(plot, "plot" + ++plots + "-"))));
  }

  /** Adds an equation. */
  public CalculationSheet formula(String equation) {
    return add(Html.of("div.formula", Formulas.typeset(equation)));
  }

  /** Starts the section of formulas, on a sheet that has no working. */
  public CalculationSheet formulas() {
    return heading("Formulas")
        .note(
            "These are the formulas as printed. Where the correlation is auto, it may blend two of them or add a factor for the wall's properties; the sheet of a single case shows each such step.");
  }

  /** Adds a correlation's formula and range, and cites it. */
  public CalculationSheet correlation(Description correlation) {
    add(Html.of("h3", correlation.id()));
    correlation.formula().forEach(this::formula);
    String ranges =
        correlation.ranges().stream().map(Object::toString).collect(Collectors.joining("; "));
    String accuracy =
        correlation.accuracy().isEmpty()
            ? ""
            : " Stated accuracy ±"
                + Decimals.of(100 * correlation.accuracy().getAsDouble(), 3)
                + " %.";
    String facts =
        (ranges.isEmpty() ? "No range is stated." : "Range: " + ranges + ".")
            + " Properties at the "
            + Words.id(correlation.reference())
            + " temperature."
            + accuracy;
    add(Html.of("p.note", Typography.of(facts)));
    return cite(correlation);
  }

  /** Names a correlation among the sources at the end. */
  public CalculationSheet cite(Description correlation) {
    return cite(correlation.id(), correlation.source());
  }

  /** Names a fluid's data among the sources at the end. */
  public CalculationSheet cite(Fluid fluid) {
    return cite(fluid.name() + " (" + fluid.backend() + ")", fluid.source());
  }

  /** Adds the source of a flow's properties to the list of sources. */
  public CalculationSheet cite(Flow flow) {
    return cite(flow.fluid().servedAt(flow.pressure(), flow.temperature()));
  }

  CalculationSheet cite(String subject, String source) {
    sources.add(Html.of("li", Html.of("b", subject), Html.text(": " + source)));
    return this;
  }

  /** Returns the blocks so far, and then their sources. */
  List<Html> content() {
    List<Html> content = new ArrayList<>(blocks);
    if (!sources.isEmpty()) {
      content.add(Html.of("h2", "Sources"));
      content.add(Html.of("ul", Html.join(sources)));
    }
    return content;
  }

  /** Writes the sheet, with its sources and the program's version. */
  public void write(OutputStream out) throws IOException {
    String version = "Convect " + Shell.version();
    String argument = call.argument().map(typed -> " " + typed).orElse("");
    List<Html> body = new ArrayList<>();
    body.add(
        Html.of(
            "header",
            Html.of("h1", title),
            Html.of("p", "Calculation sheet · convect " + command + argument)));
    body.addAll(content());
    body.add(Html.of("footer", "Calculated by " + version + "."));
    PlainText.write(
        out,
        List.of(
            "<!DOCTYPE html>",
            "<html lang=\"en\">",
            "<head>",
            "<meta charset=\"utf-8\">",
            "<meta http-equiv=\"Content-Security-Policy\" content=\"default-src 'none'; style-src 'unsafe-inline'\">",
            "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">",
            Html.of("title", title).markup(),
            "<style>\n" + style() + "</style>",
            "</head>",
            "<body>"));
    PlainText.write(out, body.stream().map(Html::markup).toList());
    PlainText.write(out, List.of("</body>", "</html>"));
  }

  private static String style() throws IOException {
    try (InputStream css =
        Objects.requireNonNull(CalculationSheet.class.getResourceAsStream("sheet.css"))) {
      return new String(css.readAllBytes(), StandardCharsets.UTF_8);
    }
  }

  /** Adds worded errors and warnings, the errors first. */
  public CalculationSheet notes(List<Note> notes) {
    return doubts(
        Note.texts(notes.stream().filter(Note::error).toList()),
        Note.texts(notes.stream().filter(note -> !note.error()).toList()));
  }
}
