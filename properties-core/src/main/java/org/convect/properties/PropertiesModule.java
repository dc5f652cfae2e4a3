package org.convect.properties;

import com.google.inject.AbstractModule;
import com.google.inject.Key;
import com.google.inject.Provider;
import com.google.inject.Scopes;
import com.google.inject.TypeLiteral;
import com.google.inject.multibindings.Multibinder;
import com.google.inject.name.Named;
import com.google.inject.name.Names;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Provides {@link Fluids}. A consumer's module adds a backend, which is asked before the standard
 * ones, with {@code Multibinder.newSetBinder(binder(),
 * PropertyBackend.class).addBinding().toInstance(new MyBackend())}.
 */
public final class PropertiesModule extends AbstractModule {
  private static final TypeLiteral<Set<PropertyBackend>> BACKENDS = new TypeLiteral<>() {};

  /** The standard backends have a set of their own, since they are asked last. */
  private static final Named STANDARD = Names.named("org.convect.standard");

  /** Creates the module. All instances are equal, so installing it twice does no harm. */
  public PropertiesModule() {}

  @Override
  protected void configure() {
    Multibinder.newSetBinder(binder(), PropertyBackend.class);
    Multibinder<PropertyBackend> standard =
        Multibinder.newSetBinder(binder(), PropertyBackend.class, STANDARD);
    for (PropertyBackend backend : Fluids.standardBackends()) {
      standard.addBinding().toInstance(backend);
    }
    // A provider method would make Guice generate a class, for which JDK 25 prints a warning.
    bind(Fluids.class)
        .toProvider(
            new FluidsProvider(
                getProvider(Key.get(BACKENDS)), getProvider(Key.get(BACKENDS, STANDARD))))
        .in(Scopes.SINGLETON);
  }

  /** All instances are equal, so that Guice merges the bindings of two copies of the module. */
  private record FluidsProvider(
      Provider<Set<PropertyBackend>> added, Provider<Set<PropertyBackend>> standard)
      implements Provider<Fluids> {
    @Override
    public Fluids get() {
      return new Fluids(added.get(), standard.get());
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof FluidsProvider;
    }

    @Override
    public int hashCode() {
      return FluidsProvider.class.hashCode();
    }
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof PropertiesModule;
  }

  @Override
  public int hashCode() {
    return PropertiesModule.class.hashCode();
  }
}
