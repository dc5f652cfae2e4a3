package org.convect.cases.internal.keys;

import static org.convect.cases.internal.keys.GeometryKind.ANNULUS;
import static org.convect.cases.internal.keys.GeometryKind.COIL;
import static org.convect.cases.internal.keys.GeometryKind.CYLINDER;
import static org.convect.cases.internal.keys.GeometryKind.DUCT;
import static org.convect.cases.internal.keys.GeometryKind.HEAT_SINK;
import static org.convect.cases.internal.keys.GeometryKind.JET;
import static org.convect.cases.internal.keys.GeometryKind.PACKED_BED;
import static org.convect.cases.internal.keys.GeometryKind.PIPE;
import static org.convect.cases.internal.keys.GeometryKind.PLATE;
import static org.convect.cases.internal.keys.GeometryKind.SPHERE;
import static org.convect.cases.internal.keys.GeometryKind.TUBE_BANK;
import static org.convect.cases.internal.keys.KeyDeclaration.count;
import static org.convect.cases.internal.keys.KeyDeclaration.length;
import static org.convect.cases.internal.keys.KeyDeclaration.number;
import static org.convect.cases.internal.keys.KeyDeclaration.temperature;
import static org.convect.cases.internal.keys.KeyDeclaration.text;
import static org.convect.cases.internal.keys.KeyDeclaration.word;
import static org.convect.cases.internal.units.Dimension.AREA;
import static org.convect.cases.internal.units.Dimension.COEFFICIENT;
import static org.convect.cases.internal.units.Dimension.DIFFUSIVITY;
import static org.convect.cases.internal.units.Dimension.FORCE;
import static org.convect.cases.internal.units.Dimension.FRACTION;
import static org.convect.cases.internal.units.Dimension.NUMBER;
import static org.convect.cases.internal.units.Dimension.POWER;

import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.convect.cases.internal.units.Dimension;

/**
 * The vocabulary of a case. Each declaration serves files, columns, flags, help, the schema, the
 * examples and the errors.
 */
@SuppressWarnings("ImmutableEnumChecker") // A declaration is not changed once its key exists.
public enum Key {
  NAME(text("a label for the case")),
  GEOMETRY(word(String.join(" ", GeometryKind.ids()), "the kind of surface")),

  FLUID(text("such as air, water or ethylene-glycol 40%; `convect fluids` lists them")),
  BACKEND(
      text("builtin or coolprop; by default the first that knows the fluid")
          .only("with fluid, ambient_fluid or tube_fluid")),
  RELATIVE_HUMIDITY(
      number(FRACTION, "at the fluid's temperature and pressure")
          .from(0, 1)
          .only("with fluid: humid-air")
          .mistakenFor("humidity rh")),
  FLUID_TABLE(text("a file of properties against temperature, relative to the case file")),
  DENSITY(number(Dimension.DENSITY, "a constant density").only(When.CONSTANT).mistakenFor("rho")),
  VISCOSITY(
      number(Dimension.VISCOSITY, "a constant dynamic viscosity")
          .only(When.CONSTANT)
          .mistakenFor("dynamic_viscosity mu")),
  KINEMATIC_VISCOSITY(number(DIFFUSIVITY, "a constant, in place of viscosity").only(When.CONSTANT)),
  CONDUCTIVITY(
      number(Dimension.CONDUCTIVITY, "a constant thermal conductivity")
          .only(When.CONSTANT)
          .mistakenFor("thermal_conductivity")),
  SPECIFIC_HEAT(
      number(Dimension.SPECIFIC_HEAT, "a constant cp")
          .only(When.CONSTANT)
          .mistakenFor("cp heat_capacity")),
  PRANDTL(number(NUMBER, "a constant, in place of specific_heat").only(When.CONSTANT)),
  EXPANSION(
      number(Dimension.EXPANSION, "a constant beta, for natural convection")
          .signed()
          .only(When.CONSTANT)
          .mistakenFor("beta expansion_coefficient")
          .recent()),

  FLUID_TEMPERATURE(
      temperature("of the free stream, the inlet or the nozzle's exit")
          .mistakenFor(
              "temperature inlet_temperature free_stream_temperature air_temperature water_temperature bulk_temperature")),
  PRESSURE(
      number(Dimension.PRESSURE, "absolute, unless its unit says gauge")
          .orElse("101325")
          .mistakenFor("inlet_pressure fluid_pressure absolute_pressure")),
  VELOCITY(
      number(Dimension.VELOCITY, "of the free stream, or the mean at the inlet or nozzle")
          .orZero()
          .mistakenFor("speed wind_speed air_speed flow_velocity")),
  MASS_FLOW(
      number(Dimension.MASS_FLOW, "in place of velocity; a jet's is per nozzle")
          .orZero()
          .onChannels()
          .and(JET)
          .mistakenFor("mass_flow_rate mdot")),
  VOLUME_FLOW(
      number(Dimension.VOLUME_FLOW, "in place of velocity, at the inlet state")
          .orZero()
          .onChannels()
          .and(JET)
          .mistakenFor("flow flow_rate volume_flow_rate volumetric_flow")),
  FLOW_DIRECTION(
      word("horizontal up down", "of the flow and a conduit's axis; natural convection then counts")
          .onConduits()
          .andBodies()
          .mistakenFor("direction")
          .recent()
          .and(HEAT_SINK)),
  ORIENTATION(
      word("of a plate's wetted face or a cylinder's axis; natural convection then counts")
          .among(PLATE, "vertical facing-up facing-down")
          .among(CYLINDER, "horizontal vertical")
          .recent()),
  TILT(
      number(Dimension.ANGLE, "from the vertical [90]")
          .from(0, 90)
          .on(PLATE)
          .only("with orientation: facing-up or facing-down")
          .mistakenFor("inclination")
          .recent()),
  GRAVITY(
      number(
              Dimension.ACCELERATION,
              "natural convection counts if it is given, but never at 0 [9.80665]")
          .orZero()
          .recent()),

  SHAPE(
      word("of the section or the particles; the first is the default")
          .among(CYLINDER, "circle square diamond hexagon-face hexagon-corner strip custom")
          .among(PACKED_BED, "sphere cylinder cube")
          .among(DUCT, "rectangle plates triangle custom")),
  LENGTH(
      length("along the flow, or of a cylinder or a bank's tubes, where the default is 1 m")
          .onChannels()
          .and(PLATE)
          .and(CYLINDER)),
  WIDTH(
      length("across the flow; for a plate or a slot jet the default is 1 m")
          .on(PLATE, JET, DUCT)
          .only("with a plate, a slot jet, a heat sink, or a duct whose shape is not custom")
          .and(HEAT_SINK)),
  HEIGHT(
      length("a duct's other side, or the gap between plates")
          .on(DUCT)
          .only("with shape: rectangle or plates")),
  DIAMETER(
      length("of the body, nozzle or particle; inside a pipe or a coil's tube")
          .on(CYLINDER, SPHERE, JET, TUBE_BANK, PACKED_BED, PIPE, COIL)),
  PIPE_SIZE(
      text("a steel pipe in place of diameter, such as 3 in sch 40 or DN80 sch 40")
          .on(PIPE, COIL)
          .recent()),
  PERIMETER(length("wetted, of a custom section").on(CYLINDER, DUCT).only("with shape: custom")),
  FLOW_AREA(
      number(AREA, "the section of a custom duct, or of a bed's empty vessel")
          .on(PACKED_BED, DUCT)
          .only("with a packed bed or shape: custom")),
  ROUGHNESS(
      length("the equivalent sand roughness")
          .orZero()
          .orElse("0")
          .onStraight()
          .and(PLATE)
          .mistakenFor("surface_roughness wall_roughness")
          .and(HEAT_SINK)),

  UNHEATED_LENGTH(
      length("from the leading edge to where heating starts")
          .orZero()
          .orElse("0")
          .on(PLATE)
          .mistakenFor("unheated_starting_length")),
  TRANSITION_REYNOLDS(
      number(NUMBER, "where the layer turns turbulent; 0 if it is tripped")
          .orZero()
          .orElse("5e5")
          .on(PLATE)
          .mistakenFor("critical_reynolds")),
  MEASURED_DRAG(number(FORCE, "on one face; h then follows by analogy").on(PLATE)),

  STANDOFF(length("from the nozzle to the target").on(JET)),
  SLOT_WIDTH(length("of a slot nozzle, in place of diameter").on(JET)),
  TARGET_RADIUS(
      length("of the disc under one round jet").on(JET).only("with diameter and no pitch")),
  TARGET_LENGTH(
      length("across one slot jet, both sides together")
          .on(JET)
          .only("with slot_width and no pitch")),
  PITCH(length("between the nozzles of an array, in place of the target").on(JET)),
  NOZZLES(count("in an array").orElse("1").on(JET).only("with pitch")),
  ARRANGEMENT(
      word("aligned staggered", "of a bank's tubes, or of an array of round jets [aligned]")
          .on(JET, TUBE_BANK)
          .only("with a tube bank, or with diameter and pitch")
          .mistakenFor("layout")),

  TRANSVERSE_PITCH(length("from centre to centre within a row").on(TUBE_BANK)),
  LONGITUDINAL_PITCH(length("from row to row along the flow").on(TUBE_BANK)),
  ROWS(count("of tubes, along the flow").on(TUBE_BANK)),
  TUBES_PER_ROW(count("across the flow").on(TUBE_BANK)),
  CHART_FRICTION(
      number(NUMBER, "f as read from Zukauskas's chart, for the pressure drop").on(TUBE_BANK)),
  CHART_CORRECTION(number(NUMBER, "the correction factor from the same chart").on(TUBE_BANK)),
  POROSITY(
      number(FRACTION, "the void fraction")
          .below(1)
          .on(PACKED_BED)
          .mistakenFor("void_fraction voidage")),

  INNER_DIAMETER(length("the outside of the inner tube").on(ANNULUS)),
  OUTER_DIAMETER(length("the inside of the outer tube").on(ANNULUS)),
  HEATED(
      word("which of the two walls; the first is the default")
          .among(DUCT, "both one")
          .among(ANNULUS, "inner outer")
          .only("with an annulus or shape: plates")),
  COIL_DIAMETER(length("of the helix that the tube's axis follows").on(COIL)),
  INSERT(word("twisted-tape wire-coil helical-ribs fins", "a device inside the pipe").on(PIPE)),
  INSERT_PITCH(
      length("a tape's half turn, or a wire's pitch")
          .on(PIPE)
          .only("with insert: twisted-tape or wire-coil")),
  INSERT_THICKNESS(
      length("of a tape, wire or fin")
          .orZero()
          .on(PIPE)
          .only("with insert: twisted-tape, wire-coil or fins")),
  INSERT_HEIGHT(length("of a rib or fin").on(PIPE).only(When.RIBS_OR_FINS)),
  INSERT_COUNT(count("of rib starts or fins").on(PIPE).only(When.RIBS_OR_FINS)),
  INSERT_ANGLE(
      number(Dimension.ANGLE, "of the ribs to the axis")
          .below(90)
          .on(PIPE)
          .only("with insert: helical-ribs")),
  FIN_SHAPE(
      word("annular plate", "rings on each tube, or plates that all tubes pass through")
          .orElse("annular")
          .on(TUBE_BANK)
          .only("with fin_thickness and fin_pitch")
          .recent()),
  FIN_COUNT(
      count("across the width, with one at each edge")
          .from(2, 1e6)
          .on(HEAT_SINK)
          .mistakenFor("fins number_of_fins")
          .recent()),
  FIN_HEIGHT(
      length("above the base or the tube")
          .on(HEAT_SINK, TUBE_BANK)
          .only("with a heat sink or annular fins")
          .recent()),
  FIN_THICKNESS(length("of one fin").on(HEAT_SINK, TUBE_BANK).recent()),
  FIN_PITCH(
      length("from the centre of one fin to the next; 12 fins per inch are 1/12 in")
          .on(TUBE_BANK)
          .mistakenFor("fin_spacing")
          .recent()),
  FIN_MATERIAL(
      text("of the fins and a heat sink's base, such as aluminium")
          .on(HEAT_SINK, TUBE_BANK, PIPE)
          .only(When.FINNED_PIPE)
          .recent()),
  FIN_CONDUCTIVITY(
      number(Dimension.CONDUCTIVITY, "of the fins and a heat sink's base")
          .on(HEAT_SINK, TUBE_BANK, PIPE)
          .only(When.FINNED_PIPE)
          .recent()),
  BASE_THICKNESS(
      length("from the back of the base to the fins' roots")
          .orZero()
          .orElse("0")
          .on(HEAT_SINK)
          .recent()),
  FRICTION(
      word("colebrook petukhov", "the turbulent friction factor")
          .orElse("colebrook")
          .onStraight()
          .and(HEAT_SINK)),
  ENTRY(
      word("combined thermal developed", "what is still developing where heating starts")
          .orElse("combined")
          .onStraight()
          .and(HEAT_SINK)),

  SURFACE_TEMPERATURE(
      temperature("a wall at one temperature").mistakenFor("wall_temperature plate_temperature")),
  HEAT_FLUX(
      number(Dimension.HEAT_FLUX, "a uniform flux, positive into the fluid")
          .signed()
          .mistakenFor("flux wall_heat_flux")),
  HEAT_RATE(
      number(POWER, "the whole heat, spread evenly, positive into the fluid")
          .signed()
          .mistakenFor("power heat heat_load duty heat_transfer_rate")),
  OTHER_WALL_HEAT_FLUX(
      number(Dimension.HEAT_FLUX, "on the opposite wall")
          .signed()
          .on(ANNULUS)
          .only("with heat_flux or heat_rate, or method resolve")),
  OTHER_WALL_TEMPERATURE(
      temperature("of the opposite wall").on(ANNULUS).only("with method resolve").recent()),
  AMBIENT_TEMPERATURE(
      temperature("of a reservoir or stream behind the wall")
          .mistakenFor("outside_temperature")
          .except(HEAT_SINK)),
  OUTER_COEFFICIENT(
      number(COEFFICIENT, "from the ambient to the outermost surface")
          .only(When.AMBIENT)
          .except(HEAT_SINK)),
  OVERALL_COEFFICIENT(
      number(COEFFICIENT, "U from the ambient to the fluid, on the heated area")
          .only(When.AMBIENT)
          .except(HEAT_SINK)),
  LINEAR_COEFFICIENT(
      number(
              Dimension.CONDUCTIVITY,
              "the heat loss per length and kelvin, in place of overall_coefficient")
          .onConduits()
          .only(When.AMBIENT)
          .recent()),
  AMBIENT_FLUID(
      text("around the outside, at 1 atm; still unless it has an ambient_velocity")
          .onConduits()
          .only(When.AMBIENT)),
  AMBIENT_VELOCITY(
      number(Dimension.VELOCITY, "of a wind or current across the outside")
          .orZero()
          .onConduits()
          .only("with ambient_temperature and ambient_fluid")),
  OUTER_EMISSIVITY(
      number(FRACTION, "of the outermost surface, for radiation beside its film")
          .from(0, 1)
          .onConduits()
          .only("with ambient_fluid or outer_coefficient")
          .recent()),
  BURIAL_DEPTH(
      length("from the ground's surface, which is at ambient_temperature, to the axis")
          .onConduits()
          .only(When.AMBIENT)
          .recent()),
  SOIL_CONDUCTIVITY(
      number(Dimension.CONDUCTIVITY, "of the soil around a buried pipe")
          .onConduits()
          .only("with burial_depth")
          .recent()),
  INNER_TEMPERATURE(temperature("of a lagged body, under its insulation").onBodies().recent()),
  OUTER_SURFACE_TEMPERATURE(
      temperature("of the outermost surface, behind wall and insulation").onConduits()),
  WALL_THICKNESS(
      length("of the tube's own wall").orZero().onConduits().only(When.LAYERED).and(TUBE_BANK)),
  WALL_MATERIAL(
      text("of that wall, such as carbon-steel; `convect materials` lists them")
          .onConduits()
          .only(When.LAYERED)
          .mistakenFor("pipe_material tube_material")
          .recent()
          .and(TUBE_BANK)),
  WALL_CONDUCTIVITY(
      number(Dimension.CONDUCTIVITY, "of the tube's own wall")
          .onConduits()
          .only(When.LAYERED)
          .and(TUBE_BANK)),
  INSULATION_THICKNESS(
      length("of a layer outside the wall").orZero().onConduits().andBodies().only(When.LAGGED)),
  INSULATION_MATERIAL(
      text("of that layer, such as mineral-wool")
          .onConduits()
          .andBodies()
          .only(When.LAGGED)
          .recent()),
  INSULATION_CONDUCTIVITY(
      number(Dimension.CONDUCTIVITY, "of that layer").onConduits().andBodies().only(When.LAGGED)),
  FOULING(
      number(
              Dimension.FOULING,
              "the deposit on the innermost surface; with tube_fluid, on the outside of the tubes")
          .orZero()
          .onConduits()
          .andBodies()
          .only(When.LAYERED + "; or with inner_temperature")
          .mistakenFor("fouling_factor fouling_resistance")
          .recent()
          .and(TUBE_BANK)),
  OUTER_FOULING(
      number(Dimension.FOULING, "the deposit on the outermost surface")
          .orZero()
          .onConduits()
          .andBodies()
          .only(When.LAGGED)
          .recent()),
  TUBE_FLUID(
      text("a second stream, in a bank's tubes or an annulus's inner tube")
          .onExchangers()
          .recent()),
  TUBE_FLUID_TEMPERATURE(
      temperature("of that stream at its inlet")
          .onExchangers()
          .only(When.TUBE_FLUID)
          .mistakenFor("tube_temperature tube_inlet_temperature")
          .recent()),
  TUBE_PRESSURE(
      number(Dimension.PRESSURE, "of that stream at its inlet")
          .orElse("101325")
          .onExchangers()
          .only(When.TUBE_FLUID)
          .recent()),
  TUBE_MASS_FLOW(
      number(Dimension.MASS_FLOW, "through all the tubes")
          .onExchangers()
          .only(When.TUBE_FLUID)
          .recent()),
  TUBE_VOLUME_FLOW(
      number(Dimension.VOLUME_FLOW, "in place of tube_mass_flow, at the inlet state")
          .onExchangers()
          .only(When.TUBE_FLUID)
          .recent()),
  TUBE_VELOCITY(
      number(Dimension.VELOCITY, "in place of tube_mass_flow, in one tube at the inlet")
          .onExchangers()
          .only(When.TUBE_FLUID)
          .recent()),
  TUBE_FOULING(
      number(Dimension.FOULING, "the deposit inside the tubes")
          .orZero()
          .orElse("0")
          .onExchangers()
          .only(When.TUBE_FLUID)
          .recent()),
  TUBE_PASSES(
      count("how often that stream crosses the bank; it must divide rows")
          .orElse("1")
          .on(TUBE_BANK)
          .only(When.TUBE_FLUID)
          .mistakenFor("passes")
          .recent()),
  FLOW_ARRANGEMENT(
      word(
              "counter parallel",
              "whether that stream enters where the other leaves, or where it enters")
          .orElse("counter")
          .onExchangers()
          .only(When.TUBE_FLUID)
          .recent()),
  EMISSIVITY(
      number(FRACTION, "of the surface, for radiation beside convection")
          .from(0, 1)
          .orElse("0")
          .onImmersed()
          .mistakenFor("emittance")
          .and(HEAT_SINK)),
  SURROUNDINGS_TEMPERATURE(
      temperature("what the surface radiates to [the temperature of the fluid around it]")
          .onImmersed()
          .and(PIPE)
          .and(DUCT)
          .and(ANNULUS)
          .and(COIL)
          .only("with emissivity or outer_emissivity")
          .and(HEAT_SINK)),

  INITIAL_TEMPERATURE(temperature("of a body that cools or warms").onBodies()),
  FINAL_TEMPERATURE(
      temperature("to find the time that the body takes").onBodies().only(When.TRANSIENT)),
  FINAL_CENTRE_TEMPERATURE(
      temperature("to find the time that the centre takes")
          .onBodies()
          .only("with method conduction")
          .recent()),
  TIME(
      number(Dimension.TIME, "to find the temperature that the body reaches")
          .orZero()
          .onBodies()
          .only(When.TRANSIENT)
          .mistakenFor("duration")),
  SOLID(
      text("the body's material, such as copper; `convect materials` lists them")
          .onBodies()
          .only(When.TRANSIENT)
          .recent()),
  SOLID_DENSITY(number(Dimension.DENSITY, "of the body").onBodies().only(When.TRANSIENT)),
  SOLID_SPECIFIC_HEAT(
      number(Dimension.SPECIFIC_HEAT, "of the body").onBodies().only(When.TRANSIENT)),
  SOLID_CONDUCTIVITY(
      number(Dimension.CONDUCTIVITY, "of the body, for the Biot check")
          .onBodies()
          .only(When.TRANSIENT)),
  THICKNESS(
      length("of a plate that cools or warms through this one face")
          .on(PLATE)
          .only(When.TRANSIENT)),

  CORRELATION(text("an id from `convect correlations`, used as printed").orElse("auto")),
  POWER_LAW_C(number(NUMBER, "C in Nu = C Re^m Pr^n").only(When.POWER_LAW)),
  POWER_LAW_M(number(NUMBER, "m in that formula").signed().only(When.POWER_LAW)),
  POWER_LAW_N(number(NUMBER, "n in that formula").signed().orElse("1/3").only(When.POWER_LAW)),
  POWER_LAW_REFERENCE(
      word("film fluid", "where that formula takes its properties")
          .orElse("film")
          .only(When.POWER_LAW)),
  METHOD(
      word("one mean temperature, local properties along a conduit, the laminar equations, or conduction inside a body")
          .among(PIPE, "mean march resolve")
          .among(DUCT, "mean march resolve")
          .among(ANNULUS, "mean march resolve")
          .among(COIL, "mean march")
          .among(PLATE, "mean resolve conduction")
          .among(CYLINDER, "mean conduction")
          .among(SPHERE, "mean conduction")
          .orElse("mean")),
  POSITION(
      length("from the leading edge or inlet, for local values")
          .onConduits()
          .and(PLATE)
          .and(HEAT_SINK)),
  ANGLE(
      number(Dimension.ANGLE, "from the front of a round cylinder, for local values")
          .from(0, 80)
          .on(CYLINDER)),

  SCHMIDT(number(NUMBER, "Sc of a dilute species, for mass transfer by analogy").recent()),
  MASS_DIFFUSIVITY(
      number(DIFFUSIVITY, "of a dilute species, in place of schmidt")
          .mistakenFor("diffusion_coefficient")
          .recent()),

  FIND(text("an input key to solve for, which is then left out").only("with target")),
  TARGET(text("the result to reach, such as outlet_temperature = 80 degC").only("with find")),
  BETWEEN(text("where to look, such as 0.1 .. 20 m").only("with find")),
  FORMAT_VERSION(text("the version of this vocabulary that the case is written in").orElse("1"));

  /** The conditions that several keys share. */
  private static final class When {
    static final String CONSTANT = "with constant properties, in place of fluid or fluid_table";
    static final String RIBS_OR_FINS = "with insert: helical-ribs or fins";
    static final String AMBIENT = "with ambient_temperature";
    static final String LAYERED =
        "with outer_surface_temperature, outer_coefficient, ambient_fluid or burial_depth on a conduit, or with tube_fluid";
    static final String LAGGED =
        "with inner_temperature, outer_surface_temperature, outer_coefficient, ambient_fluid or burial_depth";
    static final String FINNED_PIPE = "with fins; in a pipe, with insert: fins";
    static final String TUBE_FLUID = "with tube_fluid";
    static final String TRANSIENT = "with initial_temperature";
    static final String POWER_LAW = "with correlation: power-law";
  }

  /** Every key, in order. */
  public static final List<Key> ALL = List.of(values());

  private final KeyDeclaration declared;
  private final String id = name().toLowerCase(Locale.ROOT);

  Key(KeyDeclaration declared) {
    this.declared = declared;
  }

  /** Returns the name in a file, such as {@code surface_temperature}. */
  public String id() {
    return id;
  }

  /** Returns the name on a command line, such as {@code --surface-temperature}. */
  public String flag() {
    return "--" + id.replace('_', '-');
  }

  /** Returns what the key means, as a phrase. */
  public String help() {
    return declared.help;
  }

  /** Returns whether the value is a number, and not a word or other text. */
  public boolean isNumber() {
    return declared.dimension != null;
  }

  /** Returns the dimension of a number. */
  public Dimension dimension() {
    if (declared.dimension == null) {
      throw new IllegalStateException(id + " is not a number");
    }
    return declared.dimension;
  }

  /** Returns whether the number must be whole. */
  public boolean isWhole() {
    return declared.whole;
  }

  /**
   * Returns whether the key came after release 0.1.0. An older table may then have a column of that
   * name for its own use.
   */
  public boolean isRecent() {
    return declared.recent;
  }

  /** Returns the values that a number can have. */
  public Domain domain() {
    return declared.domain;
  }

  /** Returns the words that the key takes, or none if it takes a number or any text. */
  public List<String> choices() {
    return declared.choices;
  }

  /** Returns the words that the key takes on one geometry. */
  public List<String> choices(GeometryKind geometry) {
    return declared.choicesOn.getOrDefault(geometry, declared.choices);
  }

  /** Returns the geometries on which the key can have a meaning. */
  public Set<GeometryKind> geometries() {
    return Collections.unmodifiableSet(declared.geometries);
  }

  /**
   * Returns the default as it would be typed in SI, or an empty string if there is no one default.
   */
  public String fallback() {
    return declared.fallback;
  }

  /** Returns when the key has a meaning, such as {@code with pitch}, or an empty string. */
  public String condition() {
    return declared.condition;
  }

  /** Returns whether the key can have a meaning on a geometry. */
  public boolean suits(GeometryKind geometry) {
    return declared.geometries.contains(geometry);
  }

  List<String> otherNames() {
    return declared.otherNames;
  }

  /** Returns the index of the key in an array that has one place for each key. */
  @SuppressWarnings("EnumOrdinal") // The index is never stored.
  public int slot() {
    return ordinal();
  }
}
