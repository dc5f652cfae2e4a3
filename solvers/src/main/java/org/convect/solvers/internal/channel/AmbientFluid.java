package org.convect.solvers.internal.channel;

import org.convect.base.ConvectException;
import org.convect.base.FluidSide;
import org.convect.base.internal.Words;
import org.convect.solvers.internal.explain.NaturalWorking;
import org.convect.solvers.internal.film.FilmState;
import org.convect.solvers.internal.film.NaturalPart;
import org.convect.solvers.internal.model.ProblemSpec;
import org.convect.solvers.internal.model.SolveOptions;
import org.convect.solvers.internal.model.WallSpec;
import org.convect.solvers.internal.model.flow.FlowSpec;
import org.convect.solvers.internal.model.flow.Gravity;
import org.convect.solvers.internal.model.geometry.BodySpec;
import org.convect.solvers.internal.model.geometry.Face;
import org.convect.solvers.internal.path.AmbientFilm;
import org.convect.solvers.internal.state.SolveContext;
import org.convect.solvers.internal.state.SolvedBody;
import org.convect.solvers.internal.state.WallExtremes;
import org.convect.solvers.internal.working.Working;
import org.jspecify.annotations.Nullable;

/**
 * The outermost face of a conduit, as a body in a still fluid, a wind or a current. For one solve.
 */
final class AmbientFluid implements AmbientFilm {
  private final SolveContext context;
  private @Nullable FilmState last;

  AmbientFluid(FlowSpec fluid, SolveContext inside, Face outermost) {
    Gravity gravity = inside.problem().flow().gravity();
    BodySpec body = inside.problem().channel().outsideAsBody(outermost, gravity.flowsVertically());
    try {
      fluid.requireRate();
      Gravity outer =
          fluid.gravity().isGiven()
              ? fluid.gravity()
              : new Gravity(gravity.givenAcceleration(), null);
      // A still fluid has no other way to carry heat, so there it counts even at g = 0.
      boolean counts =
          fluid.isStill() || ((gravity.isGiven() || outer.isGiven()) && outer.acceleration() > 0);
      FlowSpec flow = fluid.withGravity(outer);
      body.requireGravityFit(flow);
      ProblemSpec problem =
          new ProblemSpec(body, flow, WallSpec.ISOTHERMAL, SolveOptions.DEFAULT, counts);
      context = SolveContext.of(problem, inside.models(), null, null);
    } catch (ConvectException e) {
      throw switch (e.quantity().orElse("")) {
        case "velocity" -> e.naming("ambient velocity");
        case "fluid temperature" ->
            fluid.hasTemperature() ? e.on(FluidSide.OUTSIDE) : e.naming("ambient temperature");
        default -> e.on(FluidSide.OUTSIDE);
      };
    }
  }

  @Override
  public double coefficient(double face) {
    return film(face).h();
  }

  private FilmState film(double face) {
    if (last == null || last.wallTemperature() != face) {
      double ambient = context.inletTemperature();
      last = context.film().at(ambient, face, face >= ambient).defined();
    }
    return last;
  }

  /** Returns the face as a solved body, for its checks. */
  SolvedBody solved(double face, WallExtremes extremes) {
    FilmState film = film(face);
    double flux = film.h() * film.excess();
    try {
      return new SolvedBody.Builder(context, film, flux, flux * context.geometry().area(), face)
          .extremes(extremes)
          .build();
    } catch (ConvectException e) {
      throw e.on(FluidSide.OUTSIDE);
    }
  }

  @Override
  public void explain(Working working, double face) {
    FilmState film = film(face);
    NaturalPart natural = film.natural();
    working.say(
        "The outermost surface, "
            + Working.amount(context.geometry().lengthScale(), "m")
            + " across and at "
            + working.words().temperature(face)
            + ", is a "
            + context.geometry().surface().geometry()
            + " in "
            + (film.isStill() ? "still " : "a cross flow of ")
            + context.fluid().source().name()
            + (film.isStill() ? "" : " at Re " + Words.number(film.groups().reynolds(), 4))
            + ", by "
            + film.evaluation().description().id()
            + (natural == null || film.isStill()
                ? ""
                : " mixed with " + natural.evaluation().description().id())
            + ".");
    if (natural != null && film.isStill()) {
      NaturalWorking.rayleigh(working, context, film, natural);
      working.steps(film.evaluation());
    }
    working.say("The outer film has h_o = " + Working.amount(film.h(), Working.COEFFICIENT) + ".");
  }
}
