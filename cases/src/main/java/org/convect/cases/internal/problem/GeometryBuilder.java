package org.convect.cases.internal.problem;

import static org.convect.cases.internal.keys.ConduitKeys.INSERT_COUNT;
import static org.convect.cases.internal.keys.ConduitKeys.INSERT_HEIGHT;
import static org.convect.cases.internal.keys.ConduitKeys.INSERT_PITCH;
import static org.convect.cases.internal.keys.ConduitKeys.INSERT_THICKNESS;
import static org.convect.cases.internal.keys.JetKeys.PITCH;
import static org.convect.cases.internal.keys.SizeKeys.DIAMETER;
import static org.convect.cases.internal.keys.SizeKeys.HEIGHT;
import static org.convect.cases.internal.keys.SizeKeys.LENGTH;
import static org.convect.cases.internal.keys.SizeKeys.ROUGHNESS;
import static org.convect.cases.internal.keys.SizeKeys.SHAPE;
import static org.convect.cases.internal.keys.SizeKeys.WIDTH;

import java.util.List;
import java.util.Locale;
import org.convect.cases.internal.keys.BankKeys;
import org.convect.cases.internal.keys.ChannelKeys;
import org.convect.cases.internal.keys.ConduitKeys;
import org.convect.cases.internal.keys.FinKeys;
import org.convect.cases.internal.keys.FlowKeys;
import org.convect.cases.internal.keys.GeometryKind;
import org.convect.cases.internal.keys.JetKeys;
import org.convect.cases.internal.keys.Key;
import org.convect.cases.internal.keys.PlateKeys;
import org.convect.cases.internal.keys.SizeKeys;
import org.convect.cases.internal.keys.TransientKeys;
import org.convect.correlations.Entry;
import org.convect.correlations.FrictionLaw;
import org.convect.solvers.Annulus;
import org.convect.solvers.Arrangement;
import org.convect.solvers.Coil;
import org.convect.solvers.Cylinder;
import org.convect.solvers.Duct;
import org.convect.solvers.Geometry;
import org.convect.solvers.HeatSink;
import org.convect.solvers.Insert;
import org.convect.solvers.Jet;
import org.convect.solvers.Orientation;
import org.convect.solvers.PackedBed;
import org.convect.solvers.Pipe;
import org.convect.solvers.Plate;
import org.convect.solvers.Sphere;
import org.convect.solvers.TubeBank;
import org.convect.solvers.TubeFins;

/** Builds the geometry of a case. */
final class GeometryBuilder {
  private static final double METRE = 1;
  private static final List<Key> BORES = List.of(DIAMETER, SizeKeys.PIPE_SIZE);
  private static final List<Key> NOZZLE = List.of(DIAMETER, JetKeys.SLOT_WIDTH);
  private static final List<Key> ROUND_TARGET = List.of(JetKeys.TARGET_RADIUS, PITCH);
  private static final List<Key> SLOT_TARGET = List.of(JetKeys.TARGET_LENGTH, PITCH);

  private static final List<Key> BANK_FINS =
      List.of(
          FinKeys.FIN_HEIGHT,
          FinKeys.FIN_THICKNESS,
          FinKeys.FIN_PITCH,
          FinKeys.FIN_CONDUCTIVITY,
          FinKeys.FIN_MATERIAL);

  private GeometryBuilder() {}

  static Geometry of(GeometryKind kind, KeyReader in) {
    return switch (kind) {
      case PLATE -> plate(in);
      case CYLINDER -> cylinder(in);
      case SPHERE -> Sphere.of(in.number(DIAMETER));
      case JET -> in.exactlyOne(NOZZLE).equals(DIAMETER) ? roundJet(in) : slotJet(in);
      case TUBE_BANK -> tubeBank(in);
      case PACKED_BED -> packedBed(in);
      case PIPE -> pipe(in);
      case DUCT ->
          section(in).roughness(in.number(ROUGHNESS)).entry(entry(in)).friction(friction(in));
      case ANNULUS -> annulus(in);
      case COIL -> Coil.of(bore(in), in.number(ConduitKeys.COIL_DIAMETER), in.number(LENGTH));
      case HEAT_SINK -> heatSink(in);
    };
  }

  private static Plate plate(KeyReader in) {
    Plate plate =
        Plate.of(in.number(LENGTH))
            .width(in.number(WIDTH, METRE))
            .unheatedLength(in.number(PlateKeys.UNHEATED_LENGTH))
            .transitionReynolds(in.number(PlateKeys.TRANSITION_REYNOLDS))
            .roughness(in.number(ROUGHNESS));
    if (in.applies(TransientKeys.THICKNESS)) {
      plate = plate.thickness(in.number(TransientKeys.THICKNESS));
    }
    if (in.has(FlowKeys.ORIENTATION)) {
      plate = plate.orientation(orientation(in));
    }
    if (in.has(FlowKeys.TILT)) {
      plate = plate.tilt(in.number(FlowKeys.TILT));
    }
    return in.has(PlateKeys.MEASURED_DRAG)
        ? plate.measuredDrag(in.number(PlateKeys.MEASURED_DRAG))
        : plate;
  }

  private static Cylinder cylinder(KeyReader in) {
    String shape = in.word(SHAPE);
    double diameter = in.number(DIAMETER);
    double length = in.number(LENGTH, METRE);
    Cylinder cylinder =
        switch (shape) {
          case "circle" -> Cylinder.of(diameter, length);
          case "custom" -> Cylinder.custom(diameter, in.number(SizeKeys.PERIMETER), length);
          default -> Cylinder.of(constant(Cylinder.Shape.class, shape), diameter, length);
        };
    return in.has(FlowKeys.ORIENTATION) ? cylinder.orientation(orientation(in)) : cylinder;
  }

  private static Orientation orientation(KeyReader in) {
    return constant(Orientation.class, in.word(FlowKeys.ORIENTATION));
  }

  private static Jet roundJet(KeyReader in) {
    double diameter = in.number(DIAMETER);
    double standoff = in.number(JetKeys.STANDOFF);
    if (!in.exactlyOne(ROUND_TARGET).equals(PITCH)) {
      return Jet.round(diameter, standoff, in.number(JetKeys.TARGET_RADIUS));
    }
    Arrangement grid = in.has(JetKeys.ARRANGEMENT) ? arrangement(in) : Arrangement.ALIGNED;
    return Jet.roundArray(diameter, standoff, in.number(PITCH), grid, in.count(JetKeys.NOZZLES));
  }

  private static Jet slotJet(KeyReader in) {
    double slot = in.number(JetKeys.SLOT_WIDTH);
    double standoff = in.number(JetKeys.STANDOFF);
    double width = in.number(WIDTH, METRE);
    return in.exactlyOne(SLOT_TARGET).equals(PITCH)
        ? Jet.slotArray(slot, standoff, in.number(PITCH), width, in.count(JetKeys.NOZZLES))
        : Jet.slot(slot, standoff, in.number(JetKeys.TARGET_LENGTH), width);
  }

  private static TubeBank tubeBank(KeyReader in) {
    TubeBank bank =
        TubeBank.of(
                arrangement(in),
                in.number(DIAMETER),
                in.number(BankKeys.TRANSVERSE_PITCH),
                in.number(BankKeys.LONGITUDINAL_PITCH),
                in.count(BankKeys.ROWS),
                in.count(BankKeys.TUBES_PER_ROW))
            .length(in.number(LENGTH, METRE));
    if (BANK_FINS.stream().anyMatch(in::has)) {
      bank = bank.fins(tubeFins(in));
    }
    return in.has(BankKeys.CHART_FRICTION) || in.has(BankKeys.CHART_CORRECTION)
        ? bank.chart(in.number(BankKeys.CHART_FRICTION), in.number(BankKeys.CHART_CORRECTION))
        : bank;
  }

  private static TubeFins tubeFins(KeyReader in) {
    double thickness = in.number(FinKeys.FIN_THICKNESS);
    double pitch = in.number(FinKeys.FIN_PITCH);
    return in.text(FinKeys.FIN_SHAPE).equals("plate")
        ? TubeFins.plate(thickness, pitch, finConductivity(in))
        : TubeFins.annular(in.number(FinKeys.FIN_HEIGHT), thickness, pitch, finConductivity(in));
  }

  private static HeatSink heatSink(KeyReader in) {
    return HeatSink.of(
            in.number(LENGTH),
            in.number(WIDTH),
            in.count(FinKeys.FIN_COUNT),
            in.number(FinKeys.FIN_HEIGHT),
            in.number(FinKeys.FIN_THICKNESS),
            finConductivity(in))
        .baseThickness(in.number(FinKeys.BASE_THICKNESS))
        .roughness(in.number(ROUGHNESS))
        .entry(entry(in))
        .friction(friction(in));
  }

  private static double finConductivity(KeyReader in) {
    return CaseMaterials.conductivity(in, FinKeys.FIN_CONDUCTIVITY, FinKeys.FIN_MATERIAL);
  }

  private static PackedBed packedBed(KeyReader in) {
    return PackedBed.of(
            in.number(DIAMETER),
            in.number(BankKeys.POROSITY),
            in.number(LENGTH),
            in.number(SizeKeys.FLOW_AREA))
        .particle(constant(PackedBed.Particle.class, in.word(SHAPE)));
  }

  private static Pipe pipe(KeyReader in) {
    Pipe pipe = Pipe.of(bore(in), in.number(LENGTH));
    pipe = in.has(ROUGHNESS) ? pipe.roughness(in.number(ROUGHNESS)) : pipe;
    pipe = in.has(ChannelKeys.ENTRY) ? pipe.entry(entry(in)) : pipe;
    pipe = in.has(ChannelKeys.FRICTION) ? pipe.friction(friction(in)) : pipe;
    return in.has(ConduitKeys.INSERT) ? pipe.insert(insert(in)) : pipe;
  }

  private static double bore(KeyReader in) {
    return SizeKeys.PIPE_SIZE.equals(in.atMostOne(BORES))
        ? PipeSize.of(in.text(SizeKeys.PIPE_SIZE)).bore()
        : in.number(DIAMETER);
  }

  private static Insert insert(KeyReader in) {
    return switch (in.text(ConduitKeys.INSERT)) {
      case "twisted-tape" ->
          Insert.twistedTape(in.number(INSERT_PITCH), in.number(INSERT_THICKNESS));
      case "wire-coil" -> Insert.wireCoil(in.number(INSERT_PITCH), in.number(INSERT_THICKNESS));
      case "helical-ribs" ->
          Insert.helicalRibs(
              in.number(INSERT_HEIGHT),
              in.count(INSERT_COUNT),
              in.number(ConduitKeys.INSERT_ANGLE));
      default -> {
        Insert fins =
            Insert.fins(
                in.number(INSERT_HEIGHT), in.number(INSERT_THICKNESS), in.count(INSERT_COUNT));
        yield in.has(FinKeys.FIN_CONDUCTIVITY) || in.has(FinKeys.FIN_MATERIAL)
            ? fins.conductivity(finConductivity(in))
            : fins;
      }
    };
  }

  private static Duct section(KeyReader in) {
    double length = in.number(LENGTH);
    return switch (in.word(SHAPE)) {
      case "rectangle" -> Duct.rectangle(in.number(WIDTH), in.number(HEIGHT), length);
      case "plates" ->
          in.word(ConduitKeys.HEATED).equals("both")
              ? Duct.plates(in.number(WIDTH), in.number(HEIGHT), length)
              : Duct.platesOneHeated(in.number(WIDTH), in.number(HEIGHT), length);
      case "triangle" -> Duct.triangle(in.number(WIDTH), length);
      default -> Duct.custom(in.number(SizeKeys.FLOW_AREA), in.number(SizeKeys.PERIMETER), length);
    };
  }

  private static Annulus annulus(KeyReader in) {
    return Annulus.of(
            in.number(ConduitKeys.INNER_DIAMETER),
            in.number(ConduitKeys.OUTER_DIAMETER),
            in.number(LENGTH))
        .heated(constant(Annulus.Side.class, in.word(ConduitKeys.HEATED)))
        .roughness(in.number(ROUGHNESS))
        .entry(entry(in))
        .friction(friction(in));
  }

  private static Arrangement arrangement(KeyReader in) {
    return constant(Arrangement.class, in.text(JetKeys.ARRANGEMENT));
  }

  private static Entry entry(KeyReader in) {
    return constant(Entry.class, in.text(ChannelKeys.ENTRY));
  }

  private static FrictionLaw friction(KeyReader in) {
    return constant(FrictionLaw.class, in.text(ChannelKeys.FRICTION));
  }

  static <E extends Enum<E>> E constant(Class<E> type, String word) {
    return Enum.valueOf(type, word.toUpperCase(Locale.ROOT).replace('-', '_'));
  }
}
