package org.convect.cases.internal.problem;

import static org.convect.cases.internal.keys.FluidKeys.BACKEND;
import static org.convect.cases.internal.keys.FluidKeys.FLUID;
import static org.convect.cases.internal.keys.FluidKeys.FLUID_TABLE;
import static org.convect.cases.internal.keys.FluidKeys.VISCOSITY;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.convect.base.ConvectException;
import org.convect.base.ErrorCode;
import org.convect.base.FluidSide;
import org.convect.cases.internal.fluidtable.FluidTable;
import org.convect.cases.internal.io.InputFile;
import org.convect.cases.internal.keys.FlowKeys;
import org.convect.cases.internal.keys.FluidKeys;
import org.convect.cases.internal.keys.Key;
import org.convect.cases.internal.keys.TubeKeys;
import org.convect.cases.internal.keys.WallKeys;
import org.convect.cases.internal.units.UserText;
import org.convect.properties.ConstantFluid;
import org.convect.properties.Fluid;
import org.convect.properties.FluidProperties;
import org.convect.properties.Fluids;

/** Finds the fluid of a case: by name, in a table, or from constants. Thread-safe. */
final class CaseFluids {
  private static final int MOST_TABLES_KEPT = 100;
  private static final List<Key> SOURCES = List.of(FLUID, FLUID_TABLE);
  private static final List<Key> VISCOSITIES = List.of(VISCOSITY, FluidKeys.KINEMATIC_VISCOSITY);
  private static final List<Key> CAPACITIES = List.of(FluidKeys.SPECIFIC_HEAT, FluidKeys.PRANDTL);

  private final Fluids fluids;
  private final Function<Path, InputFile> files;
  private final Consumer<String> notices;
  private final Map<Object, Fluid> tables = new ConcurrentHashMap<>();

  CaseFluids(Fluids fluids, Function<Path, InputFile> files, Consumer<String> notices) {
    this.fluids = fluids;
    this.files = files;
    this.notices = notices;
  }

  Fluid of(KeyReader in) {
    Key source = in.atMostOne(SOURCES);
    if (FLUID.equals(source)) {
      in.take(FLUID);
      return in.applies(FluidKeys.RELATIVE_HUMIDITY) ? humidAir(in) : named(FLUID, in);
    }
    Fluid fluid = source == null ? constant(in) : table(in.folder(), in.text(FLUID_TABLE));
    if (in.has(FlowKeys.PRESSURE)) {
      notices.accept("pressure does not change properties that come from constants or a table");
    }
    return fluid;
  }

  Fluid ambient(KeyReader in) {
    return named(WallKeys.AMBIENT_FLUID, in);
  }

  Fluid inTubes(KeyReader in) {
    if (UserText.squeeze(in.text(TubeKeys.TUBE_FLUID)).equals("humidair")) {
      throw ConvectException.invalidInput(
          TubeKeys.TUBE_FLUID.id(),
          "is humid-air, but relative_humidity is that of the outer stream alone; give air");
    }
    try {
      return named(in.text(TubeKeys.TUBE_FLUID), in);
    } catch (ConvectException refused) {
      throw refused.quantity().filter(BACKEND.id()::equals).isPresent()
          ? refused
          : refused.on(FluidSide.TUBE);
    }
  }

  private Fluid named(String name, KeyReader in) {
    return in.has(BACKEND) ? fluids.get(name, in.text(BACKEND)) : fluids.get(name);
  }

  /** An unknown name is blamed on the key that gave it. */
  private Fluid named(Key key, KeyReader in) {
    try {
      return named(in.text(key), in);
    } catch (ConvectException e) {
      throw e.code() == ErrorCode.UNKNOWN_FLUID ? e.naming(key.id()) : e;
    }
  }

  private Fluid humidAir(KeyReader in) {
    double humidity = in.number(FluidKeys.RELATIVE_HUMIDITY);
    return in.has(BACKEND)
        ? fluids.humidAir(humidity, in.text(BACKEND))
        : fluids.humidAir(humidity);
  }

  private static Fluid constant(KeyReader in) {
    if (!in.has(FluidKeys.DENSITY)
        && !in.has(FluidKeys.CONDUCTIVITY)
        && in.atMostOne(VISCOSITIES) == null) {
      throw ConvectException.invalidInput(
          FLUID.id(), "is missing; give a name such as air, a fluid_table, or constant properties");
    }
    double density = in.number(FluidKeys.DENSITY);
    double viscosity =
        in.exactlyOne(VISCOSITIES).equals(VISCOSITY)
            ? in.number(VISCOSITY)
            : in.number(FluidKeys.KINEMATIC_VISCOSITY) * density;
    double conductivity = in.number(FluidKeys.CONDUCTIVITY);
    double specificHeat =
        in.exactlyOne(CAPACITIES).equals(FluidKeys.SPECIFIC_HEAT)
            ? in.number(FluidKeys.SPECIFIC_HEAT)
            : in.number(FluidKeys.PRANDTL) * conductivity / viscosity;
    ConstantFluid fluid =
        ConstantFluid.of(FluidProperties.of(density, viscosity, conductivity, specificHeat));
    return in.has(FluidKeys.EXPANSION) ? fluid.expansion(in.number(FluidKeys.EXPANSION)) : fluid;
  }

  /** A value of several lines is the table itself, and any other is the name of its file. */
  private Fluid table(Path folder, String name) {
    if (name.indexOf('\n') >= 0) {
      try {
        return remembered(name, () -> InputFile.ofText("the fluid table", name, notices));
      } catch (ConvectException e) {
        throw e.naming(FLUID_TABLE.id());
      }
    }
    Path path;
    try {
      path = folder.resolve(name);
    } catch (InvalidPathException e) {
      throw ConvectException.invalidInput(
          FLUID_TABLE.id(),
          "is " + UserText.quote(name) + ", which is no path; give that of a file");
    }
    return remembered(path, () -> files.apply(path));
  }

  private Fluid remembered(Object pathOrText, Supplier<InputFile> table) {
    Fluid known = tables.get(pathOrText);
    if (known != null) {
      return known;
    }
    if (tables.size() >= MOST_TABLES_KEPT) {
      tables.clear();
    }
    return tables.computeIfAbsent(pathOrText, unused -> FluidTable.read(table.get()));
  }
}
