package org.convect.cli.command.props;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.convect.base.ConvectException;
import org.convect.base.internal.Words;
import org.convect.cases.internal.units.Dimension;
import org.convect.cases.internal.write.DataTable.Heading;
import org.convect.cases.internal.write.Json;
import org.convect.cases.internal.write.NamedValue;
import org.convect.properties.Fluid;
import org.convect.properties.FluidProperties;
import org.convect.properties.Isobar;
import org.convect.properties.internal.CheckedIsobar;
import org.convect.solvers.Result;
import org.jspecify.annotations.Nullable;

/** A fluid at one state: its isobar and properties, or why it has none. */
record FluidState(
    Fluid fluid,
    double temperature,
    double pressure,
    @Nullable Isobar isobar,
    List<NamedValue> figures,
    @Nullable ConvectException error) {
  static final List<Heading> PROPERTIES =
      List.of(
          new Heading("density", Dimension.DENSITY),
          new Heading("viscosity", Dimension.VISCOSITY),
          new Heading("conductivity", Dimension.CONDUCTIVITY),
          new Heading("specific_heat", Dimension.SPECIFIC_HEAT),
          Heading.of(Result.PRANDTL.id()),
          new Heading("kinematic_viscosity", Dimension.DIFFUSIVITY),
          new Heading("diffusivity", Dimension.DIFFUSIVITY),
          new Heading("expansion", Dimension.EXPANSION));

  static FluidState of(Fluid fluid, double temperature, double pressure) {
    try {
      Isobar isobar = CheckedIsobar.of(fluid, pressure, temperature);
      FluidProperties at = isobar.at(temperature);
      double[] values = {
        at.density(),
        at.viscosity(),
        at.conductivity(),
        at.specificHeat(),
        at.prandtl(),
        at.kinematicViscosity(),
        at.diffusivity(),
        isobar.expansion(temperature).orElse(Double.NaN)
      };
      List<NamedValue> figures = new ArrayList<>();
      for (int i = 0; i < values.length; i++) {
        if (!Double.isNaN(values[i])) {
          figures.add(
              new NamedValue(PROPERTIES.get(i).id(), values[i], PROPERTIES.get(i).dimension()));
        }
      }
      return new FluidState(
          fluid.servedAt(pressure, temperature), temperature, pressure, isobar, figures, null);
    } catch (ConvectException e) {
      return new FluidState(fluid, temperature, pressure, null, List.of(), e);
    }
  }

  /** Returns one of {@link #PROPERTIES}, or NaN if the data lack it. */
  double value(Heading property) {
    return figures.stream()
        .filter(figure -> figure.id().equals(property.id()))
        .mapToDouble(NamedValue::value)
        .findAny()
        .orElse(Double.NaN);
  }

  /** Returns how far a property is above another state's, in per cent, or NaN. */
  double percentAbove(FluidState other, Heading property) {
    return 100 * (value(property) / other.value(property) - 1);
  }

  void writeFields(JsonGenerator json) throws IOException {
    json.writeStringField("status", error == null ? "ok" : "error");
    json.writeStringField("fluid", fluid.name());
    json.writeStringField("backend", fluid.backend());
    json.writeNumberField("temperature", temperature);
    json.writeNumberField("pressure", pressure);
    if (error != null) {
      json.writeObjectFieldStart("error");
      Json.errorFields(json, error, null);
      json.writeEndObject();
    }
    if (isobar != null) {
      json.writeStringField("phase", Words.id(isobar.phase()));
      json.writeStringField("source", fluid.source());
      Json.results(json, figures);
    }
    Json.warnings(json, List.of());
  }
}
