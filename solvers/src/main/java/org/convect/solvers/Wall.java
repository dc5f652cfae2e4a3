package org.convect.solvers;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.convect.base.internal.Require;
import org.convect.solvers.internal.model.WallSpec;
import org.convect.solvers.internal.model.flow.FlowSpec;
import org.convect.solvers.internal.path.Deposit;
import org.convect.solvers.internal.path.Element;
import org.convect.solvers.internal.path.End;
import org.convect.solvers.internal.path.GivenHeat;
import org.convect.solvers.internal.path.GivenOverall;
import org.convect.solvers.internal.path.GivenTemperature;
import org.convect.solvers.internal.path.GivenTemperature.Place;
import org.convect.solvers.internal.path.LayerSpec;
import org.convect.solvers.internal.path.OuterFilm;
import org.convect.solvers.internal.path.PathSpec;
import org.convect.solvers.internal.path.Radiation;
import org.convect.solvers.internal.path.SecondStream;
import org.convect.solvers.internal.path.Soil;
import org.convect.solvers.internal.path.StoredHeat;
import org.jspecify.annotations.Nullable;

/**
 * The thermal condition at the surface. Immutable. Temperatures are in K and coefficients in W/(m²
 * K); heat is positive from the surface into the fluid. A getter is empty unless its input was
 * given.
 */
public final class Wall {
  private static final Wall ISOTHERMAL = new Wall(WallSpec.ISOTHERMAL);
  private static final String RESISTANCE = "m2 K/W";
  private static final String COEFFICIENT = "W/(m2 K)";

  private final WallSpec spec;

  private Wall(WallSpec spec) {
    this.spec = spec;
  }

  private static Wall of(End end) {
    return new Wall(WallSpec.of(PathSpec.of(end)));
  }

  private static Wall toAmbient(Element outside, double kelvin) {
    return new Wall(WallSpec.of(PathSpec.toAmbient(outside, kelvin)));
  }

  /** Returns a wall as warm as the fluid: for h, drag and pressure drop alone. */
  public static Wall isothermal() {
    return ISOTHERMAL;
  }

  /** Returns a wall at one temperature. */
  public static Wall surfaceTemperature(double kelvin) {
    return of(
        new GivenTemperature(Place.SURFACE, Require.temperature("surface temperature", kelvin)));
  }

  /** Returns the given temperature of the wetted surface. */
  public OptionalDouble surfaceTemperature() {
    return temperatureAt(Place.SURFACE);
  }

  /** Returns a wall that gives off a uniform flux, in W/m². */
  public static Wall heatFlux(double flux) {
    return of(new GivenHeat(Require.finite("heat flux", flux, "W/m2"), false));
  }

  /** Returns the given flux, in W/m². */
  public OptionalDouble heatFlux() {
    return number(GivenHeat.class, heat -> heat.total() ? Double.NaN : heat.amount());
  }

  /** Returns a wall that gives off this much in all, in W, spread evenly. */
  public static Wall heatRate(double watts) {
    return of(new GivenHeat(Require.finite("heat rate", watts, "W"), true));
  }

  /** Returns the given heat rate, in W. */
  public OptionalDouble heatRate() {
    return number(GivenHeat.class, heat -> heat.total() ? heat.amount() : Double.NaN);
  }

  /** Returns a wall fed from a reservoir through a film on its outermost surface. */
  public static Wall ambient(double kelvin, double outerCoefficient) {
    Require.temperature("ambient temperature", kelvin);
    return toAmbient(
        OuterFilm.given(Require.positive("outer coefficient", outerCoefficient, COEFFICIENT)),
        kelvin);
  }

  /** Returns the temperature of a reservoir with a given film or U, or of the ground's surface. */
  public OptionalDouble ambientTemperature() {
    if (ambientFlow().isPresent()) {
      return OptionalDouble.empty();
    }
    OptionalDouble behindOverall = number(GivenOverall.class, GivenOverall::temperature);
    return behindOverall.isPresent() ? behindOverall : temperatureAt(Place.AMBIENT);
  }

  /** Returns the given coefficient of the outer film. */
  public OptionalDouble outerCoefficient() {
    return number(OuterFilm.class, OuterFilm::givenCoefficient);
  }

  /** Returns a wall with a known U, on the heated area, between a reservoir and the fluid. */
  public static Wall overall(double ambientKelvin, double overallCoefficient) {
    return of(
        new GivenOverall(
            Require.temperature("ambient temperature", ambientKelvin),
            Require.positive("overall coefficient", overallCoefficient, COEFFICIENT),
            false));
  }

  /** Returns the given U. */
  public OptionalDouble overallCoefficient() {
    return number(
        GivenOverall.class, given -> given.perLength() ? Double.NaN : given.coefficient());
  }

  /** Returns the wall of a conduit with a known heat loss per length and kelvin, in W/(m K). */
  public static Wall linear(double ambientKelvin, double linearCoefficient) {
    return of(
        new GivenOverall(
            Require.temperature("ambient temperature", ambientKelvin),
            Require.positive("linear coefficient", linearCoefficient, "W/(m K)"),
            true));
  }

  /** Returns the given heat loss per length and kelvin, in W/(m K). */
  public OptionalDouble linearCoefficient() {
    return number(
        GivenOverall.class, given -> given.perLength() ? given.coefficient() : Double.NaN);
  }

  /**
   * Returns the wall of a level conduit in soil.
   *
   * @param groundKelvin the temperature of the ground's surface
   * @param depth from that surface to the conduit's axis, in m
   * @param soilConductivity in W/(m K)
   */
  public static Wall buried(double groundKelvin, double depth, double soilConductivity) {
    Require.temperature("ambient temperature", groundKelvin);
    return toAmbient(
        new Soil(
            Require.positive("burial depth", depth, "m"),
            Require.positive("soil conductivity", soilConductivity, "W/(m K)")),
        groundKelvin);
  }

  /** Returns the depth of a buried conduit's axis, in m. */
  public OptionalDouble burialDepth() {
    return number(Soil.class, Soil::depth);
  }

  /** Returns the conductivity of the soil, in W/(m K). */
  public OptionalDouble soilConductivity() {
    return number(Soil.class, Soil::conductivity);
  }

  /**
   * Returns a plate, round cylinder or sphere at one temperature, under {@link #insulation}. The
   * layers lie outward from the geometry's size, and the results are those of their outside.
   */
  public static Wall innerTemperature(double kelvin) {
    return of(new GivenTemperature(Place.INNER, Require.temperature("inner temperature", kelvin)));
  }

  /** Returns the temperature under a lagged body's layers. */
  public OptionalDouble innerTemperature() {
    return temperatureAt(Place.INNER);
  }

  /** Returns a wall whose outermost surface, behind any layers, is at one temperature. */
  public static Wall outerSurfaceTemperature(double kelvin) {
    return of(
        new GivenTemperature(
            Place.OUTER_SURFACE, Require.temperature("outer surface temperature", kelvin)));
  }

  /** Returns the given temperature of the outermost surface. */
  public OptionalDouble outerSurfaceTemperature() {
    return temperatureAt(Place.OUTER_SURFACE);
  }

  /**
   * Returns the wall of a pipe, duct, annulus or coil that lies across a wind or current.
   *
   * @param outside that stream, with its temperature and velocity; at a velocity of 0, a still
   *     fluid with natural convection
   */
  public static Wall crossFlow(Flow outside) {
    FlowSpec fluid = Objects.requireNonNull(outside, "outside").spec();
    return toAmbient(OuterFilm.in(fluid), fluid.givenTemperature());
  }

  /** Returns the fluid outside a conduit. */
  public Optional<Flow> ambientFlow() {
    return Optional.ofNullable(spec.path().ambientFluid()).map(Flow::new);
  }

  /**
   * Returns the wall of an exchanger: the inner tube of an {@link Annulus} or the tubes of a {@link
   * TubeBank}, with a second stream inside. It may have a {@link #shell}, which lies inward from
   * the given diameter, and {@link #fouling(double)} on the outside of the tubes.
   */
  public static Wall tubeStream(TubeStream stream) {
    return of(Objects.requireNonNull(stream, "stream").spec());
  }

  /** Returns the second stream of an exchanger. */
  public Optional<TubeStream> tubeStream() {
    return part(SecondStream.class).map(TubeStream::new);
  }

  /** Returns a body that cools or warms until its mean is at a final temperature. */
  public static Wall transientTo(Solid solid, double initialKelvin, double finalKelvin) {
    return stored(
        solid,
        initialKelvin,
        Require.temperature("final temperature", finalKelvin),
        StoredHeat.Until.MEAN_TEMPERATURE);
  }

  /** Returns a body that cools or warms for a time in s. */
  public static Wall transientFor(Solid solid, double initialKelvin, double seconds) {
    return stored(
        solid, initialKelvin, Require.notNegative("time", seconds, "s"), StoredHeat.Until.TIME);
  }

  /**
   * Returns a body that cools or warms until its centre is at a temperature; for {@link
   * Problem#conduction()}.
   */
  public static Wall transientToCentre(
      Solid solid, double initialKelvin, double finalCentreKelvin) {
    Require.temperature("final centre temperature", finalCentreKelvin);
    return stored(solid, initialKelvin, finalCentreKelvin, StoredHeat.Until.CENTRE_TEMPERATURE);
  }

  private static Wall stored(Solid solid, double initial, double end, StoredHeat.Until until) {
    Require.temperature("initial temperature", initial);
    return of(new StoredHeat(Objects.requireNonNull(solid, "solid").spec(), initial, end, until));
  }

  /** Returns the material of a transient. */
  public Optional<Solid> solid() {
    return part(StoredHeat.class).map(stored -> new Solid(stored.solid()));
  }

  /** Returns the temperature that a transient starts from. */
  public OptionalDouble initialTemperature() {
    return number(StoredHeat.class, StoredHeat::initialTemperature);
  }

  /** Returns the given temperature that a transient ends at. */
  public OptionalDouble finalTemperature() {
    return number(StoredHeat.class, stored -> endAt(stored, StoredHeat.Until.MEAN_TEMPERATURE));
  }

  /** Returns the given temperature of the centre that a transient ends at. */
  public OptionalDouble finalCentreTemperature() {
    return number(StoredHeat.class, stored -> endAt(stored, StoredHeat.Until.CENTRE_TEMPERATURE));
  }

  private static double endAt(StoredHeat stored, StoredHeat.Until kind) {
    return stored.until() == kind ? stored.end() : Double.NaN;
  }

  /** Returns the given duration of a transient, in s. */
  public OptionalDouble time() {
    return number(StoredHeat.class, stored -> endAt(stored, StoredHeat.Until.TIME));
  }

  /** Returns this wall also radiating to surroundings as warm as the fluid; not in a channel. */
  public Wall radiation(double emissivity) {
    return new Wall(spec.withRadiation(emissivity, Double.NaN));
  }

  /** Returns this wall also radiating to large surroundings; not in a channel. */
  public Wall radiation(double emissivity, double surroundingsKelvin) {
    Require.temperature("surroundings temperature", surroundingsKelvin);
    return new Wall(spec.withRadiation(emissivity, surroundingsKelvin));
  }

  /** Returns the emissivity of the wetted surface. */
  public OptionalDouble emissivity() {
    return emissivityOf(spec.radiation());
  }

  /**
   * Returns this wall of a conduit with its outermost surface radiating to the ambient temperature.
   */
  public Wall outerRadiation(double emissivity) {
    return new Wall(spec.withOuterRadiation(emissivity, Double.NaN));
  }

  /** Returns this wall of a conduit with its outermost surface radiating to large surroundings. */
  public Wall outerRadiation(double emissivity, double surroundingsKelvin) {
    Require.temperature("surroundings temperature", surroundingsKelvin);
    return new Wall(spec.withOuterRadiation(emissivity, surroundingsKelvin));
  }

  /** Returns the emissivity of a conduit's outermost surface. */
  public OptionalDouble outerEmissivity() {
    return emissivityOf(spec.path().outerRadiation());
  }

  private static OptionalDouble emissivityOf(Radiation radiation) {
    return radiation.isGiven() ? OptionalDouble.of(radiation.emissivity()) : OptionalDouble.empty();
  }

  /** Returns the given temperature of the surroundings. */
  public OptionalDouble surroundingsTemperature() {
    Radiation radiation =
        spec.path().outerRadiation().isGiven() ? spec.path().outerRadiation() : spec.radiation();
    return ValueText.ifPositive(radiation.surroundings());
  }

  /**
   * Returns this wall with a deposit on its innermost surface, in m² K/W. It goes where layers may.
   */
  public Wall fouling(double resistance) {
    return deposit(Deposit.INNER, resistance);
  }

  /** Returns the deposit on the innermost surface, in m² K/W; 0 if it is clean. */
  public double fouling() {
    return spec.path().deposit(Deposit.INNER);
  }

  /** Returns this wall with a deposit on its outermost surface, in m² K/W. */
  public Wall outerFouling(double resistance) {
    return deposit(Deposit.OUTER, resistance);
  }

  /** Returns the deposit on the outermost surface, in m² K/W; 0 if it is clean. */
  public double outerFouling() {
    return spec.path().deposit(Deposit.OUTER);
  }

  private Wall deposit(String name, double resistance) {
    return new Wall(spec.withDeposit(name, Require.notNegative(name, resistance, RESISTANCE)));
  }

  /**
   * Returns this wall with the tube's own thickness in m and conductivity in W/(m K). It is the
   * innermost layer, and replaces any shell that was given before.
   */
  public Wall shell(double thickness, double conductivity) {
    return new Wall(spec.withLayer(LayerSpec.SHELL, thickness, conductivity));
  }

  /**
   * Returns this wall with insulation outside the shell, in m and W/(m K). It replaces any
   * insulation that this method gave before; {@link #layer} adds more.
   */
  public Wall insulation(double thickness, double conductivity) {
    return new Wall(spec.withLayer(LayerSpec.INSULATION, thickness, conductivity));
  }

  /** Returns this wall with one more layer, in m and W/(m K), outside those that it has. */
  public Wall layer(double thickness, double conductivity) {
    return new Wall(spec.withLayer(LayerSpec.FURTHER, thickness, conductivity));
  }

  /** Returns the shell, the insulation and any other layers, from the wetted surface outward. */
  public List<Layer> layers() {
    return parts(LayerSpec.class).map(Layer::new).toList();
  }

  /**
   * Returns this wall with a flux, in W/m², on the opposite wall of an {@link Annulus}, in place of
   * any condition there. Unless this wall has a flux too, it needs {@link Problem#resolve()}.
   */
  public Wall otherWallHeatFlux(double flux) {
    return new Wall(spec.withOtherWallFlux(flux));
  }

  /** Returns the flux on the opposite wall of an annulus, in W/m². */
  public OptionalDouble otherWallHeatFlux() {
    return ValueText.ifGiven(spec.otherWallFlux());
  }

  /**
   * Returns this wall with the opposite wall of an {@link Annulus} at one temperature, in place of
   * any condition there. It needs {@link Problem#resolve()}.
   */
  public Wall otherWallTemperature(double kelvin) {
    return new Wall(spec.withOtherWallTemperature(kelvin));
  }

  /** Returns the given temperature of the opposite wall of an annulus. */
  public OptionalDouble otherWallTemperature() {
    return ValueText.ifGiven(spec.otherWallTemperature());
  }

  /** Returns the elements and the end of its path that are of one kind. */
  private <C> Stream<C> parts(Class<C> kind) {
    return Stream.concat(spec.path().elements().stream(), Stream.of(spec.path().end()))
        .filter(kind::isInstance)
        .map(kind::cast);
  }

  private <C> Optional<C> part(Class<C> kind) {
    return parts(kind).findFirst();
  }

  private OptionalDouble temperatureAt(Place place) {
    return number(
        GivenTemperature.class, given -> given.place() == place ? given.kelvin() : Double.NaN);
  }

  private <C> OptionalDouble number(Class<C> kind, ToDoubleFunction<C> input) {
    return ValueText.ifGiven(part(kind).map(input::applyAsDouble).orElse(Double.NaN));
  }

  WallSpec spec() {
    return spec;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Wall wall && spec.equals(wall.spec);
  }

  @Override
  public int hashCode() {
    return spec.hashCode();
  }

  @Override
  public String toString() {
    ValueText text =
        new ValueText("Wall")
            .add("surface temperature", surfaceTemperature(), "K")
            .add("heat flux", heatFlux(), "W/m2")
            .add("heat rate", heatRate(), "W")
            .add("other wall heat flux", otherWallHeatFlux(), "W/m2")
            .add("other wall temperature", otherWallTemperature(), "K")
            .add("ambient temperature", ambientTemperature(), "K")
            .add("outer coefficient", outerCoefficient(), COEFFICIENT)
            .add("overall coefficient", overallCoefficient(), COEFFICIENT)
            .add("outer surface temperature", outerSurfaceTemperature(), "K")
            .add("linear coefficient", linearCoefficient(), "W/(m K)")
            .add("burial depth", burialDepth(), "m")
            .add("soil conductivity", soilConductivity(), "W/(m K)")
            .add("inner temperature", innerTemperature(), "K")
            .add("outside", ambientFlow())
            .add("in the tubes", tubeStream())
            .add("fouling", ValueText.ifPositive(fouling()), RESISTANCE)
            .add("outer fouling", ValueText.ifPositive(outerFouling()), RESISTANCE)
            .add("outer emissivity", outerEmissivity(), "")
            .add("solid", solid())
            .add("initial temperature", initialTemperature(), "K")
            .add("final temperature", finalTemperature(), "K")
            .add("final centre temperature", finalCentreTemperature(), "K")
            .add("time", time(), "s")
            .add("emissivity", emissivity(), "")
            .add("surroundings temperature", surroundingsTemperature(), "K");
    layers().forEach(text::add);
    return (spec.path().passesHeat() ? text : text.add("isothermal")).toString();
  }
}
