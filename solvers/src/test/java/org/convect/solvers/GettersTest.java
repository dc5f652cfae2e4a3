package org.convect.solvers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;
import static org.convect.solvers.Fixtures.fixedNusselt;
import static org.convect.solvers.Fixtures.flow;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.convect.correlations.Entry;
import org.convect.correlations.FrictionLaw;
import org.convect.solvers.Profile.Column;
import org.junit.jupiter.api.Test;

/** Each public value prints what went into it, by way of its getters. */
class GettersTest {
  private static final Solid STEEL = Solid.of(7800, 460, 45);
  private static final Flow FLOW = flow("air", 300).velocity(2);

  private static Map<Object, String> geometries() {
    return Map.ofEntries(
        entry(Sphere.of(0.2), "Sphere[diameter 0.2 m]"),
        entry(Coil.of(0.02, 0.3, 4), "Coil[diameter 0.02 m, coil diameter 0.3 m, length 4 m]"),
        entry(
            Pipe.of(0.02, 4).roughness(1e-5).friction(FrictionLaw.PETUKHOV),
            "Pipe[diameter 0.02 m, length 4 m, roughness 1e-5 m, friction petukhov]"),
        entry(Plate.of(2), "Plate[length 2 m, width 1 m, transition reynolds 500000]"),
        entry(
            Plate.of(2)
                .width(3)
                .unheatedLength(0.5)
                .roughness(0.001)
                .thickness(0.1)
                .measuredDrag(7)
                .orientation(Orientation.FACING_UP)
                .tilt(20),
            "Plate[length 2 m, width 3 m, unheated length 0.5 m, transition reynolds 500000, roughness 0.001 m, thickness 0.1 m, measured drag 7 N, orientation facing-up, tilt 20 degrees]"),
        entry(
            Cylinder.of(0.2, 3).orientation(Orientation.VERTICAL),
            "Cylinder[shape circle, diameter 0.2 m, length 3 m, orientation vertical]"),
        entry(
            Cylinder.custom(0.2, 0.4, 3), "Cylinder[perimeter 0.4 m, diameter 0.2 m, length 3 m]"),
        entry(
            Duct.rectangle(0.1, 0.2, 3), "Duct[rectangle, width 0.1 m, height 0.2 m, length 3 m]"),
        entry(Duct.triangle(0.1, 3), "Duct[triangle, width 0.1 m, length 3 m]"),
        entry(
            Duct.custom(0.01, 0.5, 3),
            "Duct[custom-duct, flow area 0.01 m2, perimeter 0.5 m, length 3 m]"),
        entry(
            Jet.round(0.01, 0.05, 0.1),
            "Jet[diameter 0.01 m, standoff 0.05 m, target radius 0.1 m, nozzles 1]"),
        entry(
            Jet.roundArray(0.01, 0.05, 0.1, Arrangement.STAGGERED, 3),
            "Jet[diameter 0.01 m, standoff 0.05 m, pitch 0.1 m, arrangement staggered, nozzles 3]"),
        entry(
            Jet.slot(0.01, 0.05, 0.1, 2),
            "Jet[slot width 0.01 m, standoff 0.05 m, target length 0.1 m, width 2 m, nozzles 1]"),
        entry(
            Jet.slotArray(0.01, 0.05, 0.1, 2, 3),
            "Jet[slot width 0.01 m, standoff 0.05 m, pitch 0.1 m, width 2 m, nozzles 3]"),
        entry(
            TubeBank.of(Arrangement.STAGGERED, 0.02, 0.04, 0.05, 3, 4),
            "TubeBank[staggered, diameter 0.02 m, transverse pitch 0.04 m, longitudinal pitch 0.05 m, rows 3, tubes per row 4, length 1 m]"),
        entry(
            TubeBank.of(Arrangement.ALIGNED, 0.02, 0.04, 0.05, 3, 4).chart(0.3, 1.1).length(2),
            "TubeBank[aligned, diameter 0.02 m, transverse pitch 0.04 m, longitudinal pitch 0.05 m, rows 3, tubes per row 4, length 2 m, chart friction 0.3, chart correction 1.1]"),
        entry(
            PackedBed.of(0.01, 0.4, 2, 3),
            "PackedBed[particle sphere, diameter 0.01 m, porosity 0.4, length 2 m, flow area 3 m2]"),
        entry(
            HeatSink.of(0.1, 0.06, 2, 0.03, 0.001, 200),
            "HeatSink[length 0.1 m, width 0.06 m, fin count 2, fin height 0.03 m, fin thickness 0.001 m, conductivity 200 W/(m K)]"),
        entry(
            CustomBody.of(2, 0.3, OwnShapeTest.PIN),
            "CustomBody[area 2 m2, length scale 0.3 m, correlation pin]"),
        entry(
            CustomBody.of(2, 0.3, OwnShapeTest.PIN)
                .ratio("s", 4)
                .drag(OwnShapeTest.DRAG, 0.5)
                .volume(0.1),
            "CustomBody[area 2 m2, length scale 0.3 m, correlation pin, s 4, drag pin-drag, drag area 0.5 m2, volume 0.1 m3]"),
        entry(
            CustomChannel.of(0.01, 2, 0.03, 4, OwnShapeTest.CHEVRON)
                .ratio("β", 45)
                .friction(OwnShapeTest.FRICTION),
            "CustomChannel[flow area 0.01 m2, heated area 2 m2, hydraulic diameter 0.03 m, length 4 m, correlation chevron, β 45, friction chevron-friction]"));
  }

  private static Map<Object, String> parts() {
    return Map.ofEntries(
        entry(
            STEEL,
            "Solid[density 7800 kg/m3, specific heat 460 J/(kg K), conductivity 45 W/(m K)]"),
        entry(
            Insert.twistedTape(0.1, 0.001), "Insert[twisted-tape, pitch 0.1 m, thickness 0.001 m]"),
        entry(Insert.wireCoil(0.1, 0.001), "Insert[wire-coil, pitch 0.1 m, thickness 0.001 m]"),
        entry(
            Insert.helicalRibs(0.001, 20, 0.5),
            "Insert[helical-ribs, height 0.001 m, count 20, angle 0.5 degrees]"),
        entry(
            Insert.fins(0.002, 0.001, 8),
            "Insert[fins, thickness 0.001 m, height 0.002 m, count 8]"),
        entry(
            TubeFins.annular(0.01, 0.001, 0.003, 200),
            "TubeFins[annular, height 0.01 m, thickness 0.001 m, pitch 0.003 m, conductivity 200 W/(m K)]"),
        entry(FLOW, "Flow[air, temperature 300 K, pressure 101325 Pa, velocity 2 m/s]"),
        entry(TubeStream.of(FLOW), "TubeStream[" + FLOW + ", counter, passes 1]"));
  }

  private static Map<Object, String> walls() {
    return Map.ofEntries(
        entry(Wall.isothermal(), "Wall[isothermal]"),
        entry(
            Wall.surfaceTemperature(350).otherWallTemperature(320),
            "Wall[surface temperature 350 K, other wall temperature 320 K]"),
        entry(
            Wall.heatFlux(5).otherWallHeatFlux(7),
            "Wall[heat flux 5 W/m2, other wall heat flux 7 W/m2]"),
        entry(
            Wall.heatRate(5).radiation(0.5, 250),
            "Wall[heat rate 5 W, emissivity 0.5, surroundings temperature 250 K]"),
        entry(
            Wall.ambient(280, 10).fouling(0.001).outerFouling(0.002).outerRadiation(0.5, 250),
            "Wall[ambient temperature 280 K, outer coefficient 10 W/(m2 K), fouling 0.001 m2 K/W, outer fouling 0.002 m2 K/W, outer emissivity 0.5, surroundings temperature 250 K]"),
        entry(
            Wall.overall(280, 10),
            "Wall[ambient temperature 280 K, overall coefficient 10 W/(m2 K)]"),
        entry(
            Wall.linear(280, 10), "Wall[ambient temperature 280 K, linear coefficient 10 W/(m K)]"),
        entry(
            Wall.buried(280, 2, 1.5),
            "Wall[ambient temperature 280 K, burial depth 2 m, soil conductivity 1.5 W/(m K)]"),
        entry(Wall.outerSurfaceTemperature(280), "Wall[outer surface temperature 280 K]"),
        entry(
            Wall.innerTemperature(280).insulation(0.1, 0.04),
            "Wall[inner temperature 280 K, insulation[thickness 0.1 m, conductivity 0.04 W/(m K)]]"),
        entry(Wall.crossFlow(FLOW), "Wall[outside " + FLOW + "]"),
        entry(
            Wall.transientTo(STEEL, 400, 350),
            "Wall[solid " + STEEL + ", initial temperature 400 K, final temperature 350 K]"),
        entry(
            Wall.transientToCentre(STEEL, 400, 350),
            "Wall[solid " + STEEL + ", initial temperature 400 K, final centre temperature 350 K]"),
        entry(
            Wall.transientFor(STEEL, 400, 60),
            "Wall[solid " + STEEL + ", initial temperature 400 K, time 60 s]"));
  }

  @Test
  void eachValuePrintsItsInputs() {
    for (Map<Object, String> values : List.of(geometries(), parts(), walls())) {
      values.forEach((value, text) -> assertThat(value).hasToString(text));
    }
  }

  @Test
  void eachConduitGivesItsBoreBack() {
    Entry entry = Entry.THERMAL;
    FrictionLaw law = FrictionLaw.PETUKHOV;
    Pipe pipe = Pipe.of(0.02, 1).roughness(1e-5).entry(entry).friction(law);
    Duct duct = Duct.triangle(0.02, 1).roughness(1e-5).entry(entry).friction(law);
    Annulus annulus = Annulus.of(0.02, 0.04, 1).roughness(1e-5).entry(entry).friction(law);
    HeatSink sink =
        HeatSink.of(0.1, 0.06, 2, 0.03, 0.001, 200).roughness(1e-5).entry(entry).friction(law);
    assertThat(List.of(pipe.roughness(), duct.roughness(), annulus.roughness(), sink.roughness()))
        .containsOnly(1e-5);
    assertThat(Arrays.asList(pipe.entry(), duct.entry(), annulus.entry(), sink.entry()))
        .containsOnly(entry);
    assertThat(Arrays.asList(pipe.friction(), duct.friction(), annulus.friction(), sink.friction()))
        .containsOnly(law);
    assertThat(List.of(annulus.innerDiameter(), annulus.outerDiameter()))
        .containsExactly(0.02, 0.04);
    assertThat(annulus.heated()).isEqualTo(Annulus.Side.INNER);
    assertThat(annulus.heated(Annulus.Side.OUTER).heated()).isEqualTo(Annulus.Side.OUTER);
  }

  private static List<Object> smallValues() {
    Problem problem = Problem.of(Sphere.of(1), FLOW, Wall.isothermal());
    return Stream.of(1, 2)
        .flatMap(
            n ->
                Stream.of(
                    Solid.of(n, 460, 45),
                    Wall.ambient(280, 10).shell(n, 1).layers().get(0),
                    Insert.fins(0.002, 0.001, n),
                    TubeFins.plate(0.001, n, 200),
                    TubeStream.of(FLOW).passes(n),
                    Wall.heatFlux(n),
                    Sphere.of(n),
                    FLOW.velocity(n),
                    problem.schmidt(n)))
        .toList();
  }

  @Test
  void aValueEqualsItsTwinAndNoOther() {
    List<Object> values = smallValues();
    List<Object> twins = smallValues();
    for (int i = 0; i < values.size(); i++) {
      for (int j = 0; j < twins.size(); j++) {
        assertThat(values.get(i).equals(twins.get(j))).as("%s", values.get(i)).isEqualTo(i == j);
      }
      assertThat(values.get(i)).hasSameHashCodeAs(twins.get(i));
    }
    assertThat(values.stream().map(Object::hashCode)).doesNotHaveDuplicates();
  }

  @Test
  void aProblemGivesItsOptionsBack() {
    Problem rod = Problem.of(Cylinder.of(0.02, 1), FLOW, Wall.isothermal());
    assertThat(rod.angle(30).angle()).hasValue(30);
    assertThat(rod.angle(30).position()).isEmpty();
    assertThat(rod.correlation("hilpert").correlationId()).isEqualTo("hilpert");
    assertThat(rod.correlation(fixedNusselt(5)).correlationId()).isEqualTo("power-law");
    assertThat(rod.massDiffusivity(1e-5).massDiffusivity()).hasValue(1e-5);
    assertThat(rod.massDiffusivity(1e-5).schmidt()).isEmpty();
    Problem pipe = Problem.of(Pipe.of(0.02, 3), FLOW, Wall.isothermal());
    assertThat(pipe.position(2).position()).hasValue(2);
    assertThat(pipe.position(2).angle()).isEmpty();
    assertThat(pipe.march().mean()).isEqualTo(pipe);
    assertThat(Insert.twistedTape(0.1, 0).count()).isEmpty();
  }

  @Test
  void aColumnHasAnIdAndAUnit() {
    assertThat(Column.HEAT_FLUX.id()).isEqualTo("heat_flux");
    assertThat(Column.HEAT_FLUX.unit()).isEqualTo("W/m2");
  }
}
