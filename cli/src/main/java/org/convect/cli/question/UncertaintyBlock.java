package org.convect.cli.question;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import org.convect.cases.internal.units.Decimals;
import org.convect.cases.internal.units.Dimension;
import org.convect.cases.internal.units.DisplayUnits;
import org.convect.cases.internal.write.DataTable.Heading;
import org.convect.cases.internal.write.Json;
import org.convect.cases.internal.write.NamedValue;
import org.convect.cases.internal.write.Outcome;
import org.convect.cases.internal.write.PlainText;
import org.convect.cases.internal.write.ResultBlock;
import org.convect.cli.render.text.MainResults;
import org.convect.correlations.Description;
import org.convect.solvers.design.Propagation;
import org.convect.solvers.design.Spread;

/**
 * The uncertainty of a case's results, without the samples that it may have come from.
 *
 * @param samples 0 to first order
 */
public record UncertaintyBlock(
    List<Deviation> results, int samples, int failedSamples, int seed, Description correlation)
    implements ResultBlock {
  /** The percentiles that are kept of a Monte Carlo run. */
  public static final List<Double> PERCENTS = List.of(2.5, 16.0, 50.0, 84.0, 97.5);

  /**
   * The uncertainty of one result, in SI.
   *
   * @param percentiles at {@link #PERCENTS}; none to first order
   * @param headline whether text shows it, and a table gives its shares and percentiles
   */
  public record Deviation(
      NamedValue nominal,
      double deviation,
      double mean,
      List<Double> percentiles,
      Map<String, Double> shares,
      boolean headline) {

    static Deviation of(NamedValue nominal, Spread spread, boolean headline) {
      List<Double> percentiles = new ArrayList<>();
      PERCENTS.forEach(percent -> spread.percentile(percent).ifPresent(percentiles::add));
      return new Deviation(
          nominal, spread.deviation(), spread.mean(), percentiles, spread.shares(), headline);
    }
  }

  static UncertaintyBlock of(Propagation spreads, Outcome nominal, int seed) {
    List<NamedValue> found = nominal.extras();
    List<String> headlines = MainResults.of(List.of(nominal)).stream().map(Heading::id).toList();
    List<Deviation> results = new ArrayList<>();
    spreads.ofUnknown().ifPresent(spread -> results.add(Deviation.of(found.get(0), spread, true)));
    spreads
        .solution()
        .results()
        .forEach(
            (result, value) -> {
              if (found.stream().noneMatch(figure -> figure.id().equals(result.id()))) {
                results.add(
                    Deviation.of(
                        NamedValue.of(result, value),
                        spreads.of(result).orElseThrow(),
                        headlines.contains(result.id())));
              }
            });
    return new UncertaintyBlock(
        results,
        spreads.samples(),
        spreads.failedSamples(),
        seed,
        spreads.solution().correlation());
  }

  @Override
  public void writeFields(JsonGenerator json) throws IOException {
    json.writeObjectFieldStart("uncertainty");
    for (Deviation result : results) {
      json.writeObjectFieldStart(result.nominal().id());
      json.writeNumberField("standard_deviation", result.deviation());
      if (!result.percentiles().isEmpty()) {
        json.writeNumberField("mean", result.mean());
        json.writeObjectFieldStart("percentiles");
        for (int i = 0; i < PERCENTS.size(); i++) {
          json.writeNumberField(Decimals.of(PERCENTS.get(i), 3), result.percentiles().get(i));
        }
        json.writeEndObject();
      }
      json.writeObjectFieldStart("shares");
      for (Map.Entry<String, Double> share : result.shares().entrySet()) {
        json.writeNumberField(share.getKey(), share.getValue());
      }
      json.writeEndObject();
      json.writeEndObject();
    }
    json.writeEndObject();
    json.writeObjectFieldStart("propagation");
    json.writeStringField("method", samples == 0 ? "first-order" : "monte-carlo");
    if (samples > 0) {
      json.writeNumberField("samples", samples);
      json.writeNumberField("failed_samples", failedSamples);
      json.writeNumberField("seed", seed);
    }
    json.writeEndObject();
    Json.number(json, "correlation_accuracy", correlation.accuracy());
  }

  @Override
  public List<String> lines(DisplayUnits display) {
    List<List<String>> rows = new ArrayList<>();
    List<Deviation> ordered = new ArrayList<>(results);
    ordered.sort(Comparator.comparingInt(result -> MainResults.IDS.indexOf(result.nominal().id())));
    for (Deviation result : ordered) {
      if (result.headline() && result.deviation() > 0) {
        rows.add(cells(result, display));
      }
    }
    List<String> lines = new ArrayList<>();
    lines.add(
        "Uncertainty, one standard deviation "
            + (samples == 0
                ? "to first order"
                : "of " + (samples - failedSamples) + " samples (seed " + seed + ")")
            + ", and each input's share of the variance:");
    lines.addAll(
        rows.isEmpty()
            ? List.of("  No main result moves with these inputs.")
            : PlainText.aligned("  ", rows));
    OptionalDouble accuracy = correlation.accuracy();
    String subject = correlation.id().equals("resolve") ? "the laminar model" : correlation.id();
    lines.add(
        accuracy.isPresent()
            ? "Apart from this, "
                + correlation.id()
                + " has a stated accuracy of ±"
                + Decimals.percent(accuracy.getAsDouble())
                + " in Nu."
            : "This leaves out the error of " + subject + " itself.");
    return lines;
  }

  private static List<String> cells(Deviation result, DisplayUnits display) {
    Dimension dimension = result.nominal().dimension();
    double value = result.nominal().value();
    List<String> cells = new ArrayList<>();
    cells.add(result.nominal().id());
    cells.add(display.number(value, dimension));
    String deviation =
        Decimals.of(display.unit(dimension.difference()).fromSi(result.deviation()), 3);
    cells.add("± " + deviation + " " + display.unit(dimension).symbol());
    boolean relative = dimension != Dimension.TEMPERATURE && value != 0;
    cells.add(relative ? Decimals.percent(result.deviation() / Math.abs(value)) : "");
    List<Double> percentiles = result.percentiles();
    if (!percentiles.isEmpty()) {
      cells.add(
          "95 % from "
              + display.number(percentiles.get(0), dimension)
              + " to "
              + display.number(percentiles.get(percentiles.size() - 1), dimension));
    }
    cells.add(
        result.shares().entrySet().stream()
            .filter(share -> share.getValue() >= 0.005)
            .sorted(Map.Entry.<String, Double>comparingByValue().reversed())
            .map(share -> share.getKey() + " " + Math.round(100 * share.getValue()) + " %")
            .collect(Collectors.joining(", ")));
    return cells;
  }

  @Override
  public List<NamedValue> columns() {
    List<NamedValue> columns = new ArrayList<>();
    for (Deviation result : results) {
      String id = result.nominal().id();
      Dimension dimension = result.nominal().dimension();
      columns.add(new NamedValue(id + "_sd", result.deviation(), dimension.difference()));
      if (result.headline() && result.deviation() > 0) {
        for (int i = 0; i < result.percentiles().size(); i++) {
          String percent = Decimals.of(PERCENTS.get(i), 3);
          columns.add(new NamedValue(id + "_p" + percent, result.percentiles().get(i), dimension));
        }
        result
            .shares()
            .forEach(
                (input, share) ->
                    columns.add(new NamedValue(id + "_share_" + input, share, Dimension.NUMBER)));
      }
    }
    correlation
        .accuracy()
        .ifPresent(a -> columns.add(new NamedValue("correlation_accuracy", a, Dimension.NUMBER)));
    return columns;
  }
}
