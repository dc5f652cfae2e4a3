package org.convect.solvers.internal.channel;

import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import org.convect.correlations.Groups;
import org.convect.correlations.Regime;
import org.convect.correlations.internal.Resistance;
import org.convect.correlations.internal.math.Exponentials;
import org.convect.correlations.internal.math.Powers;
import org.convect.solvers.internal.channel.SectionBalance.Section;
import org.convect.solvers.internal.film.FilmState;
import org.convect.solvers.internal.model.geometry.ChannelSpec;
import org.convect.solvers.internal.numeric.Integrator;
import org.convect.solvers.internal.numeric.Stations;
import org.convect.solvers.internal.path.Fins;
import org.convect.solvers.internal.path.HeatPath;
import org.convect.solvers.internal.state.ChannelExchange;
import org.convect.solvers.internal.state.ChannelFriction;
import org.convect.solvers.internal.state.ChannelPoint;
import org.convect.solvers.internal.state.ChannelPoints;
import org.convect.solvers.internal.state.MarchedSection;
import org.convect.solvers.internal.state.PhaseLimits;
import org.convect.solvers.internal.state.SolveContext;
import org.convect.solvers.internal.state.SolvedChannel;
import org.convect.solvers.internal.state.SolvedOtherWall;
import org.jspecify.annotations.Nullable;

/**
 * Integrates dTb/dx = q″P/(ṁ cp) along a conduit with local properties, h and wall temperature.
 *
 * <p>The variable is s = (x/L)^(1/6), in which the infinite h of an entry is smooth. Toward a fixed
 * temperature the unknown is ln[(T_amb − Ti)/(T_amb − Tb)], which a long pipe does not make stiff.
 */
public final class March {
  private static final int STRETCH = 6;

  // What is integrated over x/L. Temperatures count from the inlet's.
  private static final int PROGRESS = 0;
  private static final int COEFFICIENT = 1;
  private static final int DARCY = 2;
  private static final int LOSS = 3;
  private static final int POWER = 4;
  private static final int WALL = 5;
  private static final int OTHER_WALL = 6;
  private static final int OVERALL = 7;
  private static final int OUTER = 8;
  private static final int INTEGRALS = 9;

  private record Stop(Section section, double darcy, double loss) {}

  private final SolveContext context;
  private final ChannelSpec conduit;
  private final ChannelWall wall;
  private final SectionBalance balance;
  private final @Nullable Resistance resistance;
  private final Fins fins;

  private final double inlet;
  private final double span;
  private final double massFlow;

  /** What all walls give off together under flux, in W. */
  private final double givenHeatRate;

  private final NavigableMap<Double, Stop> stops = new TreeMap<>();
  private final WallSamples<Section> walls = new WallSamples<>();
  private boolean frictionKnown = true;
  private Section last;
  private double lastFraction;

  public March(SolveContext context) {
    this.context = context;
    conduit = context.problem().channel();
    wall = new ChannelWall(context);
    balance = new SectionBalance(context, wall);
    resistance = context.resistance();
    fins = context.fins();

    inlet = context.inletTemperature();
    span = balance.far() - inlet;
    massFlow = context.massFlow();
    givenHeatRate = balance.underFlux() ? balance.heatRate() : Double.NaN;
    last = balance.at(Stations.FIRST, inlet);
  }

  public SolvedChannel solve() {
    Integrator integrator = new Integrator(this::slope, scales()).forInterpolation();
    double[] y = integrator.advanceTo(1, () -> walls.add(lastFraction, last));
    DoubleFunction<double[]> upTo = fraction -> integrator.passed(stretched(fraction));
    double asked = context.problem().options().position() / conduit.flowLength();
    for (double fraction : Stations.from(0, asked, conduit.startOfExtremes())) {
      double[] there = upTo.apply(fraction);
      Section section = sectionAt(fraction, there);
      walls.add(fraction, section);
      stops.put(fraction, new Stop(section, darcy(section, fraction), there[LOSS]));
    }
    SolvedChannel.Builder solved =
        withWalls(y, fraction -> sectionAt(fraction, upTo.apply(fraction)));
    if (!balance.underFlux()) {
      solved.exchange(new ChannelExchange(y[OVERALL], Double.NaN, balance.far(), wall.source()));
    }
    double halfSquareFlux = context.flowScale() * context.flowScale() / 2;
    double drop = conduit.lossFactor(y[LOSS]) * halfSquareFlux;
    double power = conduit.lossFactor(y[POWER]) * halfSquareFlux * massFlow;
    List<MarchedSection> sections =
        stops.values().stream()
            .map(stop -> new MarchedSection(stop.section().groups(), inBulk(stop.section())))
            .toList();
    solved.integrated(
        sections,
        regime(sections),
        frictionKnown ? new ChannelFriction(y[DARCY], drop, power, null) : ChannelFriction.UNKNOWN);
    return solved.points(points(y[LOSS])).build();
  }

  private Section sectionAt(double fraction, double[] y) {
    return balance.at(fraction, inlet + rise(y[PROGRESS]));
  }

  /** Returns the mean state with the peak and the extremes of every surface. */
  private SolvedChannel.Builder withWalls(double[] y, DoubleFunction<Section> sections) {
    double start = conduit.startOfExtremes();
    boolean wallGiven = !balance.underFlux() && wall.source() == ChannelExchange.Source.FILM;
    ToDoubleFunction<Section> surface = wallGiven ? section -> balance.far() : this::root;
    walls.closeInOnTurns(surface, sections);

    double rise = rise(y[PROGRESS]);
    PhaseLimits.requireBulk(context.fluid(), inlet + rise, limit -> conduit.flowLength());
    double wetted = wallGiven && !fins.isPresent() ? balance.far() : inlet + y[WALL];
    // The mean that keeps q = hA ΔT true: of h toward a temperature, of 1/h under flux.
    double h = balance.underFlux() ? 1 / y[COEFFICIENT] : y[COEFFICIENT];
    double heatRate = balance.underFlux() ? givenHeatRate : heatTakenUp(rise);
    double flux = balance.underFlux() ? last.flux() : heatRate / conduit.area();
    FilmState film =
        context.film().passing(flux, inlet + rise / 2, wetted, last.groups().heated()).defined();
    double peak = walls.from(0, surface).farthestFrom(inlet);
    SolvedChannel.Builder solved =
        new SolvedChannel.Builder(
                context, film.closed(wetted, h, false), rise, heatRate, flux, peak)
            .extremes(walls.from(start, surface));
    if (wallGiven) {
      solved.surfaceTemperature(balance.far());
    }
    if (context.wall().hasOtherWallFlux()) {
      walls.closeInOnTurns(Section::otherWall, sections);
      double otherPeak = walls.from(0, Section::otherWall).farthestFrom(inlet);
      solved
          .extremes(walls.from(start, Section::otherWall))
          .otherWall(new SolvedOtherWall(inlet + y[OTHER_WALL], otherPeak, null));
    }
    if (wall.hasOutside()) {
      walls.closeInOnTurns(Section::outermost, sections);
      double face = wall.faceTemperature(wetted, flux, h);
      solved.outside(
          wall.solved(
              wall.path().at(HeatPath.MIDDLE, face),
              face,
              flux,
              y[OUTER],
              walls.from(start, Section::outermost)));
    }
    return solved;
  }

  /** Returns s to the power of {@link #STRETCH}, which is x/L. */
  private static double fractionAt(double s) {
    return Powers.square(Powers.cube(s));
  }

  /** The inverse of {@link #fractionAt}. */
  private static double stretched(double fraction) {
    return Math.sqrt(Powers.cbrt(fraction));
  }

  /** Returns the size that each integral can be expected to reach. */
  private double[] scales() {
    double[] scales = rates(Stations.FIRST, inlet);
    for (int i = 0; i < INTEGRALS; i++) {
      scales[i] = Math.abs(scales[i]);
    }
    scales[PROGRESS] = Math.min(scales[PROGRESS], 1);
    scales[WALL] += 1;
    scales[OTHER_WALL] += 1;
    return scales;
  }

  private double[] slope(double s, double[] y) {
    if (s == 0) {
      return new double[INTEGRALS];
    }
    double fraction = Math.min(1, fractionAt(s));
    double bulk = inlet + rise(y[PROGRESS]);
    PhaseLimits.requireBulk(context.fluid(), bulk, limit -> fraction * conduit.flowLength());
    double[] rates = rates(fraction, bulk);
    for (int i = 0; i < INTEGRALS; i++) {
      rates[i] *= STRETCH * fraction / s;
    }
    return rates;
  }

  private double[] rates(double fraction, double bulk) {
    last = balance.at(fraction, bulk);
    lastFraction = fraction;
    double capacity = massFlow * context.fluid().at(bulk).specificHeat();
    double density = context.fluid().at(bulk).density();
    double[] rates = new double[INTEGRALS];
    rates[PROGRESS] =
        (balance.underFlux() ? givenHeatRate : last.overall() * conduit.area()) / capacity;
    rates[COEFFICIENT] = balance.underFlux() ? 1 / last.h() : last.h();
    rates[DARCY] = darcy(last, fraction);
    rates[LOSS] = rates[DARCY] / density;
    rates[POWER] = rates[LOSS] / density;
    rates[WALL] = last.wall() - inlet;
    rates[OTHER_WALL] = last.otherWall() - inlet;
    rates[OVERALL] = last.overall();
    rates[OUTER] = last.outerCoefficient();
    return rates;
  }

  private double darcy(Section section, double fraction) {
    Groups groups = inBulk(section);
    if (resistance == null || !context.knowsFriction(groups)) {
      frictionKnown = false;
      // Any constant keeps the integrals finite; they are not reported.
      return 1;
    }
    return resistance.local(groups, fraction);
  }

  private Groups inBulk(Section section) {
    Groups groups =
        context.film().inBulk(section.bulk(), section.wall(), context.frictionReadsWall());
    return context.withOtherWall(groups, section.bulk(), section.otherWall());
  }

  private double rise(double progress) {
    if (balance.underFlux()) {
      // A trial step may point backward, past an inlet that lies at the isobar's very end.
      return progress * givenHeatRate > 0 ? progress : 0;
    }
    return -span * Exponentials.expm1(-Math.max(0, progress));
  }

  /** Returns the wall of a section; with fins, at their roots. */
  private double root(Section section) {
    return section.wall() + section.flux() * fins.toRoot(section.h());
  }

  /** Returns ṁ ∫ cp dT from inlet to outlet. */
  private double heatTakenUp(double rise) {
    Integrator meanSpecificHeat =
        new Integrator(
            (share, y) -> new double[] {context.fluid().at(inlet + share * rise).specificHeat()},
            0);
    return massFlow * rise * meanSpecificHeat.advanceTo(1)[0];
  }

  /** Returns the regime of the whole length. */
  private Regime regime(List<MarchedSection> sections) {
    Set<Regime> regimes = EnumSet.noneOf(Regime.class);
    for (MarchedSection section : sections) {
      regimes.add(context.models().regime(section.frictionGroups()));
    }
    if (regimes.size() == 1) {
      return regimes.iterator().next();
    }
    return regimes.contains(Regime.LAMINAR) ? Regime.MIXED : Regime.TRANSITIONAL;
  }

  private ChannelPoints points(double totalLoss) {
    Map<Double, ChannelPoint> points = new TreeMap<>();
    stops.forEach(
        (fraction, stop) -> {
          Section section = stop.section();
          points.put(
              fraction,
              new ChannelPoint(
                  section.bulk(),
                  root(section),
                  section.h(),
                  section.flux(),
                  section.film().nusselt(),
                  stop.darcy(),
                  context.fluid().at(section.bulk()).density(),
                  stop.loss() / totalLoss));
        });
    return fraction -> Objects.requireNonNull(points.get(fraction));
  }
}
