package org.convect.solvers;

import java.util.Optional;
import org.convect.base.internal.Require;
import org.convect.correlations.Entry;
import org.convect.correlations.FrictionLaw;
import org.convect.solvers.internal.shape.Bore;
import org.convect.solvers.internal.shape.PipeSpec;

/** A straight round pipe. Immutable; every length is in m. */
public final class Pipe extends Conduit {
  private final PipeSpec spec;

  private Pipe(PipeSpec spec) {
    this.spec = spec;
  }

  /** Returns a smooth, empty pipe of that inner diameter, with a combined entry. */
  public static Pipe of(double diameter, double length) {
    return new Pipe(
        PipeSpec.empty(
            Require.positive("diameter", diameter, "m"),
            Require.positive("length", length, "m"),
            Bore.PLAIN));
  }

  /** Returns the inner diameter. */
  public double diameter() {
    return spec.diameter();
  }

  /** Returns this pipe with an equivalent sand roughness. */
  public Pipe roughness(double roughness) {
    return new Pipe(spec.withBore(spec.bore().withRoughness(roughness, diameter())));
  }

  /** Returns the equivalent sand roughness. */
  public double roughness() {
    return spec.bore().roughness();
  }

  /** Returns this pipe with another state of the flow where the heating starts. */
  public Pipe entry(Entry entry) {
    return new Pipe(spec.withBore(spec.bore().withEntry(entry)));
  }

  /** Returns the state of the flow where the heating starts. */
  public Entry entry() {
    return spec.bore().entry();
  }

  /** Returns this pipe with another turbulent friction factor. */
  public Pipe friction(FrictionLaw friction) {
    return new Pipe(spec.withBore(spec.bore().withFriction(friction)));
  }

  /** Returns which turbulent friction factor it takes. */
  public FrictionLaw friction() {
    return spec.bore().friction();
  }

  /** Returns this pipe with an insert. A velocity still refers to the empty pipe. */
  public Pipe insert(Insert insert) {
    return new Pipe(spec.withInsert(insert.fitting(diameter())));
  }

  /** Returns the insert, if it has one. */
  public Optional<Insert> insert() {
    return Optional.ofNullable(spec.insert()).map(Insert::new);
  }

  @Override
  PipeSpec spec() {
    return spec;
  }

  @Override
  public String toString() {
    return new ValueText("Pipe")
        .add("diameter", diameter(), "m")
        .add("length", length(), "m")
        .addBore(spec.bore())
        .add("insert", insert())
        .toString();
  }
}
