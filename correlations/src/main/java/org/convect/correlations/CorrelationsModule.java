package org.convect.correlations;

import com.google.inject.AbstractModule;
import com.google.inject.Key;
import com.google.inject.Provider;
import com.google.inject.Scopes;
import com.google.inject.multibindings.Multibinder;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.convect.correlations.internal.Catalog;
import org.jspecify.annotations.Nullable;

/**
 * Binds each of Convect's own correlations into the set of {@link Correlation}, and {@link
 * Correlations} over that set. To add or replace a correlation, bind it in a module of your own:
 *
 * <pre>{@code
 * Multibinder.newSetBinder(binder(), Correlation.class).addBinding().to(MyCorrelation.class);
 * }</pre>
 */
public final class CorrelationsModule extends AbstractModule {
  /** Creates the module. Installing it twice is harmless. */
  public CorrelationsModule() {}

  @Override
  protected void configure() {
    // A stated source saves Guice a stack trace for each binding.
    Multibinder<Correlation> correlations =
        Multibinder.newSetBinder(binder().withSource(CorrelationsModule.class), Correlation.class);
    for (Correlation own : Catalog.heat()) {
      correlations.addBinding().toInstance(own);
    }
    Provider<Set<Correlation>> bound = getProvider(new Key<Set<Correlation>>() {});
    Provider<Correlations> registry = () -> registry(bound.get());
    bind(Correlations.class).toProvider(registry).in(Scopes.SINGLETON);
  }

  /** A consumer's correlation replaces Convect's own of that id, whichever was bound first. */
  private static Correlations registry(Set<Correlation> bound) {
    List<Correlation> consumers = new ArrayList<>(bound);
    consumers.removeAll(Catalog.heat());
    return Correlations.standard().with(consumers);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof CorrelationsModule;
  }

  @Override
  public int hashCode() {
    return CorrelationsModule.class.hashCode();
  }
}
