package example;

import com.google.inject.AbstractModule;
import com.google.inject.multibindings.Multibinder;
import org.convect.correlations.Correlation;
import org.convect.properties.PropertyBackend;

/**
 * Adds our backend, which is asked before Convect's, and our correlation. It is public, and listed
 * in META-INF/services, so that this project's jar is also a plug-in of the command line.
 */
public final class OurModule extends AbstractModule {
  @Override
  protected void configure() {
    Multibinder.newSetBinder(binder(), PropertyBackend.class).addBinding().to(IdealAir.class);
    Multibinder.newSetBinder(binder(), Correlation.class).addBinding().to(Fand.class);
  }
}
