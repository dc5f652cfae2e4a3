package org.convect.solvers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.convect.solvers.Fixtures.CONVECT;
import static org.convect.solvers.Fixtures.assertNear;
import static org.convect.solvers.Fixtures.at300;
import static org.convect.solvers.Fixtures.refusal;

import com.google.inject.AbstractModule;
import com.google.inject.Module;
import com.google.inject.multibindings.Multibinder;
import java.util.Optional;
import org.convect.base.ErrorCode;
import org.convect.base.WarningCode;
import org.convect.correlations.Correlation;
import org.convect.correlations.Description;
import org.convect.correlations.Groups;
import org.convect.correlations.Reference;
import org.convect.correlations.Surface;
import org.convect.properties.Fluid;
import org.convect.properties.PropertyBackend;
import org.junit.jupiter.api.Test;

/** A consumer adds a backend or replaces a correlation with one module, and edits nothing here. */
class WiringTest {
  private static final Geometry ROD = Cylinder.of(0.05, 2);

  private record OneFluid(String name) implements PropertyBackend {
    @Override
    public Optional<Fluid> find(String fluidName) {
      return fluidName.equals("air") ? Optional.of(ModelFluid.gas()) : Optional.empty();
    }
  }

  private static final class Fixed implements Correlation {
    private final Description description =
        Description.builder("churchill-bernstein")
            .surfaces(Surface.ROUND_CYLINDER)
            .formula("Nu = 50")
            .reference(Reference.FILM)
            .source("a test")
            .build();

    @Override
    public Description description() {
      return description;
    }

    @Override
    public double nusselt(Groups groups) {
      return 50;
    }
  }

  private static <T> Module adding(Class<T> type, T instance) {
    return new AbstractModule() {
      @Override
      protected void configure() {
        Multibinder.newSetBinder(binder(), type).addBinding().toInstance(instance);
      }
    };
  }

  private static Solution rod(Convect convect) {
    return convect.solve(ROD, at300(convect.fluid("air")).velocity(8), Wall.heatFlux(1000));
  }

  @Test
  void theInjectorAndThePlainConstructorsWireTheSame() {
    Convect injected = Convect.create(new Module[0]);
    assertThat(rod(injected).toString()).isEqualTo(rod(CONVECT).toString());
    assertThat(injected.correlations().all()).hasSameSizeAs(CONVECT.correlations().all());
    assertThat(injected.fluids().backends()).hasSameSizeAs(CONVECT.fluids().backends());
  }

  @Test
  void aConsumersBackendIsAskedFirstAndTheirCorrelationReplacesOursInAuto() {
    Convect convect =
        Convect.create(
            adding(PropertyBackend.class, new OneFluid("formulas")),
            adding(Correlation.class, new Fixed()));
    assertThat(rod(convect).backend()).isEqualTo("formulas");
    assertNear(rod(convect).surfaceTemperature(), 340, 1e-12);
    assertThat(convect.fluid("air", "builtin").backend()).isEqualTo("builtin");
    assertThat(convect.fluid("water").backend()).isEqualTo("builtin");
  }

  @Test
  void theModuleMayBeInstalledTwice() {
    Convect convect = Convect.create(new SolversModule(), new SolversModule());
    Solution buoyant =
        convect.solve(ROD, at300(convect.fluid("air")).velocity(0.01), Wall.heatFlux(100));
    assertThat(Fixtures.codes(buoyant)).containsExactly(WarningCode.BUOYANCY);
  }

  @Test
  void twoOfAConsumersWithOneIdAreAnError() {
    assertThat(
            refusal(
                ErrorCode.INVALID_INPUT,
                () ->
                    Convect.create(
                        adding(Correlation.class, new Fixed()),
                        adding(Correlation.class, new Fixed()))))
        .contains("churchill-bernstein");
  }
}
