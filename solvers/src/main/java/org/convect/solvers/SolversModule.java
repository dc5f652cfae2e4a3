package org.convect.solvers;

import com.google.inject.AbstractModule;
import com.google.inject.Key;
import com.google.inject.Provider;
import com.google.inject.Scopes;
import com.google.inject.multibindings.Multibinder;
import java.util.List;
import java.util.Set;
import org.convect.correlations.Correlations;
import org.convect.correlations.CorrelationsModule;
import org.convect.properties.Fluids;
import org.convect.properties.PropertiesModule;
import org.convect.solvers.internal.check.Check;
import org.convect.solvers.internal.check.Checks;
import org.convect.solvers.internal.method.Engine;
import org.convect.solvers.internal.method.SolutionMethod;
import org.jspecify.annotations.Nullable;

/** Binds {@link Convect}, for an application with an injector of its own. */
public final class SolversModule extends AbstractModule {
  /**
   * Creates the module; it installs those of the properties and correlations too. Installing it
   * twice is harmless.
   */
  public SolversModule() {}

  // A provider method would make Guice generate a class, for which JDK 25 prints a warning.
  @Override
  protected void configure() {
    install(new PropertiesModule());
    install(new CorrelationsModule());
    bindEach(Check.class, Checks.standard());
    bindEach(SolutionMethod.class, Engine.standardMethods());
    Provider<Fluids> fluids = getProvider(Fluids.class);
    Provider<Correlations> correlations = getProvider(Correlations.class);
    Provider<Set<Check>> checks = getProvider(new Key<Set<Check>>() {});
    Provider<Set<SolutionMethod>> methods = getProvider(new Key<Set<SolutionMethod>>() {});
    Provider<Convect> convect =
        () -> new Convect(fluids.get(), correlations.get(), checks.get(), methods.get());
    bind(Convect.class).toProvider(convect).in(Scopes.SINGLETON);
  }

  private <T> void bindEach(Class<T> type, List<T> instances) {
    Multibinder<T> set = Multibinder.newSetBinder(binder(), type);
    for (T instance : instances) {
      set.addBinding().toInstance(instance);
    }
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof SolversModule;
  }

  @Override
  public int hashCode() {
    return SolversModule.class.hashCode();
  }
}
