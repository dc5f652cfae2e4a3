package org.convect.solvers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.convect.solvers.Fixtures.GAS;
import static org.convect.solvers.Fixtures.at300;
import static org.convect.solvers.Fixtures.flow;

import java.util.List;
import org.convect.correlations.Entry;
import org.convect.correlations.FrictionLaw;
import org.junit.jupiter.api.Test;

/** The public values compare by what went into them, print it, and give it back. */
class ValuesTest {
  private static final Solid STEEL = Solid.of(7800, 460, 45);

  private static List<Object> values() {
    Flow air = flow("air", 300).velocity(2);
    Pipe pipe = Pipe.of(0.02, 2);
    Wall film = Wall.ambient(280, 10);
    Problem problem = Problem.of(pipe, air, film);
    return List.of(
        pipe,
        pipe.roughness(1e-5),
        pipe.entry(Entry.THERMAL),
        pipe.friction(FrictionLaw.PETUKHOV),
        pipe.insert(Insert.twistedTape(0.1, 0.001)),
        pipe.insert(Insert.wireCoil(0.1, 0.001)),
        pipe.insert(Insert.fins(0.002, 0.001, 8)),
        pipe.insert(Insert.helicalRibs(0.001, 20, 30)),
        Plate.of(2),
        Plate.of(2).width(3),
        Plate.of(2).unheatedLength(1),
        Plate.of(2).thickness(0.1),
        Plate.of(2).measuredDrag(1),
        Plate.of(2).orientation(Orientation.FACING_UP),
        Plate.of(2).orientation(Orientation.FACING_UP).tilt(20),
        Cylinder.of(0.02, 2),
        Cylinder.of(0.02, 2).orientation(Orientation.VERTICAL),
        Cylinder.of(Cylinder.Shape.SQUARE, 0.02, 2),
        Cylinder.custom(0.02, 0.05, 2),
        Sphere.of(0.02),
        Coil.of(0.02, 0.2, 2),
        Annulus.of(0.02, 0.04, 2),
        Annulus.of(0.02, 0.04, 2).heated(Annulus.Side.OUTER),
        Duct.rectangle(0.1, 0.2, 2),
        Duct.plates(0.1, 0.2, 2),
        Duct.triangle(0.1, 2),
        Duct.custom(0.01, 0.5, 2),
        Jet.round(0.01, 0.05, 0.1),
        Jet.slot(0.01, 0.05, 0.1, 1),
        Jet.slotArray(0.01, 0.05, 0.1, 1, 1),
        Jet.roundArray(0.01, 0.05, 0.1, Arrangement.ALIGNED, 1),
        Jet.roundArray(0.01, 0.05, 0.1, Arrangement.STAGGERED, 1),
        TubeBank.of(Arrangement.ALIGNED, 0.02, 0.04, 0.05, 3, 4),
        TubeBank.of(Arrangement.ALIGNED, 0.02, 0.04, 0.05, 3, 4).chart(0.3, 1),
        PackedBed.of(0.01, 0.4, 1, 1),
        PackedBed.of(0.01, 0.4, 1, 1).particle(PackedBed.Particle.CUBE),
        air,
        air.massFlow(2),
        air.volumeFlow(2),
        air.pressure(2e5),
        air.gravity(1.6),
        air.direction(FlowDirection.UP),
        flow("water", 300).velocity(2),
        Wall.isothermal(),
        Wall.surfaceTemperature(280),
        Wall.heatFlux(280),
        Wall.heatRate(280),
        Wall.heatFlux(280).otherWallHeatFlux(1),
        Wall.outerSurfaceTemperature(280),
        Wall.innerTemperature(280),
        Wall.overall(280, 10),
        Wall.linear(280, 10),
        Wall.buried(280, 10, 1),
        Wall.crossFlow(air),
        Wall.transientTo(STEEL, 400, 350),
        Wall.transientFor(STEEL, 400, 350),
        film,
        film.radiation(0.5),
        film.radiation(0.5, 250),
        film.outerRadiation(0.5),
        film.fouling(1e-4),
        film.outerFouling(1e-4),
        film.shell(0.01, 1),
        film.insulation(0.01, 1),
        film.layer(0.01, 1),
        problem,
        problem.march(),
        problem.position(1),
        problem.correlation("gnielinski"));
  }

  @Test
  void equalInputsMakeEqualValuesAndAnyOtherInputShows() {
    assertThat(values()).isEqualTo(values()).hasSameHashCodeAs(values()).doesNotHaveDuplicates();
    assertThat(values().stream().map(Object::toString))
        .doesNotHaveDuplicates()
        .noneMatch(text -> text.matches(".*(NaN|null|Spec|@).*"));
  }

  @Test
  void aProblemReadsAsItsInputs() {
    Problem problem =
        Problem.of(
            Pipe.of(0.02, 2).entry(Entry.THERMAL),
            flow("water", 300).massFlow(0.1),
            Wall.heatFlux(500));
    assertThat(problem)
        .hasToString(
            "Problem[Pipe[diameter 0.02 m, length 2 m, entry thermal], Flow[water, temperature 300 K, pressure 101325 Pa, mass flow 0.1 kg/s], Wall[heat flux 500 W/m2], correlation auto, method mean]");
  }

  @Test
  void aGetterIsEmptyUnlessItsInputWasGiven() {
    assertThat(Wall.heatRate(5).heatRate()).hasValue(5);
    assertThat(Wall.heatRate(5).heatFlux()).isEmpty();
    assertThat(Wall.heatRate(5).emissivity()).isEmpty();
    assertThat(Wall.heatRate(5).radiation(0).emissivity()).hasValue(0);
    assertThat(Wall.heatRate(5).radiation(0).surroundingsTemperature()).isEmpty();
    assertThat(Wall.transientFor(STEEL, 400, 9).solid()).hasValue(STEEL);
    assertThat(at300(GAS).massFlow(1).velocity()).isEmpty();
    assertThat(Jet.slot(0.01, 0.05, 0.1, 1).diameter()).isEmpty();
    assertThat(Pipe.of(0.02, 1).insert(Insert.fins(0.002, 0, 8)).insert().orElseThrow().count())
        .hasValue(8);
  }

  @Test
  void conduitsShareAPublicSupertype() {
    double length = 0;
    for (var conduit : List.of(Pipe.of(0.02, 1), Duct.triangle(0.1, 2))) {
      length += conduit.length();
    }
    assertThat(length).isEqualTo(3);
    assertThat(java.lang.reflect.Modifier.isPublic(Conduit.class.getModifiers())).isTrue();
  }
}
