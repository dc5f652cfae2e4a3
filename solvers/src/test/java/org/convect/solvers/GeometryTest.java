package org.convect.solvers;

import static java.lang.Math.PI;
import static java.lang.Math.sqrt;
import static org.assertj.core.api.Assertions.assertThat;
import static org.convect.solvers.Fixtures.GAS;
import static org.convect.solvers.Fixtures.assertInvalid;
import static org.convect.solvers.Fixtures.assertNear;
import static org.convect.solvers.Fixtures.at300;
import static org.convect.solvers.Fixtures.solve;

import java.util.List;
import java.util.function.DoubleFunction;
import org.convect.correlations.Entry;
import org.convect.correlations.FrictionLaw;
import org.convect.correlations.Groups;
import org.convect.correlations.Ratio;
import org.convect.correlations.Surface;
import org.junit.jupiter.api.Test;

/** Areas and length scales against elementary geometry, and the refusal of impossible shapes. */
class GeometryTest {
  private static void assertShape(Geometry shape, Surface surface, double area, double scale) {
    assertThat(shape.surface()).isEqualTo(surface);
    assertNear(shape.area(), area, 1e-12);
    assertNear(shape.lengthScale(), scale, 1e-12);
  }

  @Test
  void bodies() {
    assertShape(Plate.of(2), Surface.PLATE, 2, 2);
    assertShape(Plate.of(2).width(3).unheatedLength(0.5), Surface.PLATE, 4.5, 2);
    assertShape(Sphere.of(3), Surface.SPHERE, 9 * PI, 3);
    assertShape(Cylinder.of(2, 5), Surface.ROUND_CYLINDER, 10 * PI, 2);
    assertShape(Cylinder.custom(2, 4, 5), Surface.CUSTOM_CYLINDER, 20, 2);
    assertShape(Cylinder.of(Cylinder.Shape.SQUARE, 2, 5), Surface.SQUARE_CYLINDER, 40, 2);
    assertShape(Cylinder.of(Cylinder.Shape.STRIP, 2, 5), Surface.STRIP, 20, 2);
    assertShape(
        Cylinder.of(Cylinder.Shape.DIAMOND, 2, 5), Surface.DIAMOND_CYLINDER, 20 * sqrt(2), 2);
    assertShape(
        Cylinder.of(Cylinder.Shape.HEXAGON_FACE, 2, 5), Surface.HEXAGON_FACE_CYLINDER, 30, 2);
    assertShape(
        Cylinder.of(Cylinder.Shape.HEXAGON_CORNER, 2, 5),
        Surface.HEXAGON_CORNER_CYLINDER,
        20 * sqrt(3),
        2);
  }

  @Test
  void volumeOverAreaOfARegularBarIsHalfItsApothem() {
    assertNear(Cylinder.of(2, 5).spec().volumePerArea(), 0.5, 1e-12);
    assertNear(Cylinder.of(Cylinder.Shape.SQUARE, 2, 5).spec().volumePerArea(), 0.5, 1e-12);
    assertNear(
        Cylinder.of(Cylinder.Shape.DIAMOND, 2, 5).spec().volumePerArea(), sqrt(2) / 4, 1e-12);
    assertNear(
        Cylinder.of(Cylinder.Shape.HEXAGON_FACE, 2, 5).spec().volumePerArea(), sqrt(3) / 4, 1e-12);
    assertNear(Cylinder.of(Cylinder.Shape.HEXAGON_CORNER, 2, 5).spec().volumePerArea(), 0.5, 1e-12);
  }

  @Test
  void jets() {
    assertShape(Jet.round(2, 8, 10), Surface.ROUND_JET, 100 * PI, 2);
    assertShape(Jet.roundArray(2, 8, 10, Arrangement.ALIGNED, 3), Surface.ROUND_JET_ARRAY, 300, 2);
    assertShape(
        Jet.roundArray(2, 8, 10, Arrangement.STAGGERED, 3),
        Surface.ROUND_JET_ARRAY,
        150 * sqrt(3),
        2);
    assertShape(Jet.slot(3, 12, 40, 5), Surface.SLOT_JET, 200, 6);
    assertShape(Jet.slotArray(3, 12, 40, 5, 2), Surface.SLOT_JET_ARRAY, 400, 6);
    Groups round = Jet.round(2, 8, 10).spec().groups();
    assertNear(round.get(Ratio.STANDOFF_RATIO), 4, 1e-12);
    assertNear(round.get(Ratio.AREA_RATIO), 0.01, 1e-12);
    Groups slot = Jet.slotArray(3, 12, 40, 5, 2).spec().groups();
    assertNear(slot.get(Ratio.STANDOFF_RATIO), 4, 1e-12);
    assertNear(slot.get(Ratio.AREA_RATIO), 0.075, 1e-12);
  }

  @Test
  void channels() {
    assertShape(Pipe.of(2, 5), Surface.PIPE, 10 * PI, 2);
    assertShape(Coil.of(2, 20, 5), Surface.COIL, 10 * PI, 2);
    assertShape(Duct.rectangle(2, 6, 5), Surface.RECTANGLE, 80, 3);
    assertShape(Duct.plates(6, 2, 5), Surface.PLATES, 60, 4);
    assertShape(Duct.platesOneHeated(6, 2, 5), Surface.PLATES_ONE_HEATED, 30, 4);
    assertShape(Duct.triangle(2, 5), Surface.TRIANGLE, 30, 2 / sqrt(3));
    assertShape(Duct.custom(3, 8, 5), Surface.CUSTOM_DUCT, 40, 1.5);
    assertShape(Annulus.of(2, 5, 3), Surface.ANNULUS_INNER, 6 * PI, 3);
    assertShape(Annulus.of(2, 5, 3).heated(Annulus.Side.OUTER), Surface.ANNULUS_OUTER, 15 * PI, 3);
    assertShape(TubeBank.of(Arrangement.ALIGNED, 2, 5, 3, 4, 6), Surface.ALIGNED_BANK, 48 * PI, 2);
    assertShape(
        TubeBank.of(Arrangement.STAGGERED, 2, 5, 3, 4, 6).length(3),
        Surface.STAGGERED_BANK,
        144 * PI,
        2);
    assertShape(PackedBed.of(2, 0.4, 5, 4), Surface.SPHERE_BED, 36, 2);
    assertShape(
        PackedBed.of(2, 0.4, 5, 4).particle(PackedBed.Particle.CUBE), Surface.CUBE_BED, 36, 2);
  }

  @Test
  void finsAddPerimeterAndTakeFlowArea() {
    Pipe pipe = Pipe.of(20, 5).insert(Insert.fins(2, 0.5, 10));
    double perimeter = 20 * PI + 2 * 10 * 2;
    assertShape(pipe, Surface.FINS, 5 * perimeter, 4 * (100 * PI - 10) / perimeter);
    assertNear(pipe.spec().reynoldsArea(), 100 * PI - 10, 1e-12);
  }

  @Test
  void flowAreas() {
    assertNear(Pipe.of(4, 5).spec().inletArea(), 4 * PI, 1e-12);
    assertNear(Coil.of(4, 20, 5).spec().inletArea(), 4 * PI, 1e-12);
    assertNear(Annulus.of(2, 6, 5).spec().inletArea(), 8 * PI, 1e-12);
    assertNear(Duct.rectangle(2, 6, 5).spec().inletArea(), 12, 1e-12);
    TubeBank bank = TubeBank.of(Arrangement.ALIGNED, 2, 5, 3, 4, 6).length(3);
    assertNear(bank.spec().inletArea(), 90, 1e-12);
    assertNear(bank.spec().reynoldsArea(), 54, 1e-12);
    assertNear(bank.spec().flowLength(), 12, 1e-12);
  }

  @Test
  void ratiosReachTheCorrelations() {
    Groups plate =
        Plate.of(2).roughness(0.01).unheatedLength(0.5).transitionReynolds(1e5).spec().groups();
    assertNear(plate.get(Ratio.RELATIVE_ROUGHNESS), 0.005, 1e-12);
    assertNear(plate.get(Ratio.UNHEATED_FRACTION), 0.25, 1e-12);
    assertNear(plate.get(Ratio.TRANSITION_REYNOLDS), 1e5, 0);
    Groups bank = TubeBank.of(Arrangement.ALIGNED, 2, 5, 3, 4, 6).spec().groups();
    assertNear(bank.get(Ratio.TRANSVERSE_PITCH_RATIO), 2.5, 1e-12);
    assertNear(bank.get(Ratio.LONGITUDINAL_PITCH_RATIO), 1.5, 1e-12);
    assertNear(bank.get(Ratio.ROWS), 4, 0);
    assertNear(PackedBed.of(2, 0.4, 5, 4).spec().groups().get(Ratio.LENGTH_RATIO), 2.5, 1e-12);
    assertNear(Duct.rectangle(6, 2, 5).spec().groups().get(Ratio.ASPECT_RATIO), 1.0 / 3, 1e-12);
    assertNear(Annulus.of(2, 5, 3).spec().groups().get(Ratio.DIAMETER_RATIO), 0.4, 1e-12);
    assertNear(Coil.of(2, 20, 5).spec().groups().get(Ratio.CURVATURE_RATIO), 0.1, 1e-12);
    Groups tape = Pipe.of(2, 5).insert(Insert.twistedTape(8, 0.1)).spec().groups();
    assertNear(tape.get(Ratio.INSERT_PITCH_RATIO), 4, 1e-12);
    assertNear(tape.get(Ratio.INSERT_THICKNESS_RATIO), 0.05, 1e-12);
    Groups ribs = Pipe.of(2, 5).insert(Insert.helicalRibs(0.06, 30, 35)).spec().groups();
    assertNear(ribs.get(Ratio.INSERT_HEIGHT_RATIO), 0.03, 1e-12);
    assertNear(ribs.get(Ratio.INSERT_COUNT), 30, 0);
    assertNear(ribs.get(Ratio.INSERT_ANGLE), 35, 0);
  }

  @Test
  void boreSettingsReachTheCorrelations() {
    for (Geometry conduit :
        List.of(
            Pipe.of(3, 6).roughness(0.03).entry(Entry.THERMAL).friction(FrictionLaw.PETUKHOV),
            Duct.rectangle(2, 6, 6)
                .friction(FrictionLaw.PETUKHOV)
                .entry(Entry.THERMAL)
                .roughness(0.03),
            Annulus.of(2, 5, 6)
                .entry(Entry.THERMAL)
                .roughness(0.03)
                .friction(FrictionLaw.PETUKHOV))) {
      Groups shape = conduit.spec().groups();
      assertNear(shape.get(Ratio.RELATIVE_ROUGHNESS), 0.01, 1e-12);
      assertNear(shape.get(Ratio.LENGTH_RATIO), 2, 1e-12);
      assertThat(shape.entry()).isEqualTo(Entry.THERMAL);
      assertThat(shape.frictionLaw()).isEqualTo(FrictionLaw.PETUKHOV);
    }
  }

  @Test
  void aSizeThatIsNotPositiveAndFiniteIsNamed() {
    for (double bad : new double[] {-1, 0, Double.NaN, Double.POSITIVE_INFINITY}) {
      assertInvalid("length", () -> Plate.of(bad));
      assertInvalid("width", () -> Plate.of(1).width(bad));
      assertInvalid("thickness", () -> Plate.of(1).thickness(bad));
      assertInvalid("measured drag", () -> Plate.of(1).measuredDrag(bad));
      assertInvalid("diameter", () -> Cylinder.of(bad, 1));
      assertInvalid("length", () -> Cylinder.of(1, bad));
      assertInvalid("diameter", () -> Sphere.of(bad));
      assertInvalid("standoff", () -> Jet.round(1, bad, 5));
      assertInvalid("slot width", () -> Jet.slot(bad, 1, 5, 1));
      assertInvalid("diameter", () -> Pipe.of(bad, 1));
      assertInvalid("height", () -> Duct.rectangle(1, bad, 1));
      assertInvalid("inner diameter", () -> Annulus.of(bad, 2, 1));
      assertInvalid("length", () -> Coil.of(1, 5, bad));
      assertInvalid("flow area", () -> PackedBed.of(1, 0.4, 1, bad));
      assertInvalid("porosity", () -> PackedBed.of(1, bad, 1, 1));
      assertInvalid("pressure", () -> Flow.of(GAS).pressure(bad));
      assertInvalid("fluid temperature", () -> Flow.of(GAS).temperature(bad));
      assertInvalid(
          "velocity", () -> solve(Pipe.of(1, 1), at300(GAS).velocity(bad), Wall.isothermal()));
      assertInvalid(
          "mass flow", () -> solve(Pipe.of(1, 1), at300(GAS).massFlow(bad), Wall.isothermal()));
    }
  }

  @Test
  void partsThatTouchAreRefusedAndPartsThatJustClearAreNot() {
    assertLimit("unheated length", x -> Plate.of(2).unheatedLength(x), 2, -1);
    assertLimit("roughness", x -> Pipe.of(2, 5).roughness(x), 1, -1);
    assertLimit("porosity", x -> PackedBed.of(1, x, 1, 1), 1, -1);
    assertLimit("outer diameter", x -> Annulus.of(2, x, 1), 2, 1);
    assertLimit("coil diameter", x -> Coil.of(2, x, 1), 2, 1);
    assertLimit("target radius", x -> Jet.round(4, 1, x), 2, 1);
    assertLimit("pitch", x -> Jet.roundArray(4, 1, x, Arrangement.ALIGNED, 1), 4, 1);
    assertLimit("target length", x -> Jet.slot(4, 1, x, 1), 4, 1);
    assertLimit("pitch", x -> Jet.slotArray(4, 1, x, 1, 1), 4, 1);
    assertLimit("transverse pitch", x -> TubeBank.of(Arrangement.ALIGNED, 5, x, 9, 1, 1), 5, 1);
    assertLimit("longitudinal pitch", x -> TubeBank.of(Arrangement.ALIGNED, 5, 6, x, 1, 1), 5, 1);
    assertLimit("longitudinal pitch", x -> TubeBank.of(Arrangement.STAGGERED, 5, 6, x, 1, 1), 4, 1);
    assertLimit(
        "longitudinal pitch", x -> TubeBank.of(Arrangement.STAGGERED, 5, 20, x, 1, 1), 2.5, 1);
    assertLimit("insert pitch", x -> Pipe.of(9, 5).insert(Insert.wireCoil(x, 2)), 2, 1);
    assertLimit("insert thickness", x -> Pipe.of(4, 5).insert(Insert.twistedTape(9, x)), 2, -1);
    assertLimit("insert height", x -> Pipe.of(4, 5).insert(Insert.helicalRibs(x, 9, 30)), 2, -1);
    assertLimit("insert angle", x -> Pipe.of(4, 5).insert(Insert.helicalRibs(1, 9, x)), 90, -1);
    assertLimit("insert angle", x -> Pipe.of(4, 5).insert(Insert.helicalRibs(1, 9, x)), 0, 1);
    assertLimit("insert thickness", x -> Pipe.of(10, 5).insert(Insert.fins(3, x, 8)), PI / 2, -1);
    assertInvalid("perimeter", () -> Cylinder.custom(2, 3.9, 1));
    assertInvalid("perimeter", () -> Duct.custom(4 * PI, 0.98 * 4 * PI, 1));
    assertThat(Duct.custom(4 * PI, 0.995 * 4 * PI, 1).area()).isPositive();
    assertInvalid("rows", () -> TubeBank.of(Arrangement.ALIGNED, 1, 2, 2, 0, 1));
  }

  private static void assertLimit(
      String quantity, DoubleFunction<Geometry> shape, double limit, int allowedSide) {
    assertInvalid(quantity, () -> shape.apply(limit));
    assertThat(shape.apply(limit + allowedSide * 1e-9).area()).isPositive();
  }
}
