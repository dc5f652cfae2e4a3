package org.convect.solvers;

import com.google.inject.AbstractModule;
import com.google.inject.Provider;
import com.google.inject.Scopes;
import org.convect.correlations.Correlations;
import org.convect.correlations.CorrelationsModule;
import org.convect.properties.Fluids;
import org.convect.properties.PropertiesModule;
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

    Provider<Fluids> fluids = getProvider(Fluids.class);
    Provider<Correlations> correlations = getProvider(Correlations.class);

    Provider<Convect> convect = () -> new Convect(fluids.get(), correlations.get());
    bind(Convect.class).toProvider(convect).in(Scopes.SINGLETON);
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
