package org.convect.cli.plugin;

import com.google.inject.CreationException;
import com.google.inject.Guice;
import com.google.inject.Module;
import com.google.inject.ProvisionException;
import com.google.inject.spi.Element;
import com.google.inject.spi.Elements;
import com.google.inject.spi.Message;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import org.convect.base.ConvectException;
import org.convect.base.ErrorCode;
import org.convect.cases.internal.io.InputErrors;
import org.convect.cases.internal.keys.Choices;
import org.convect.solvers.Convect;
import org.convect.solvers.SolversModule;

/** Starts the one injector of a run, from the library's modules and those of the plug-ins. */
public final class CommandLineInjector {
  private static final String SERVICES = "META-INF/services/com.google.inject.Module";

  private CommandLineInjector() {}

  /**
   * Returns the library with the backends and correlations of these jars.
   *
   * @throws ConvectException if a plug-in cannot be loaded or set up
   */
  public static Convect start(List<Path> jars) {
    // Generated classes and source lines slow the start, and the former draw a warning on JDK 24.
    System.getProperties().putIfAbsent("guice_bytecode_gen_option", "DISABLED");
    System.getProperties().putIfAbsent("guice_include_stack_traces", "OFF");
    if (jars.isEmpty()) {
      return Guice.createInjector(new SolversModule()).getInstance(Convect.class);
    }
    try {
      return Guice.createInjector(configured(modules(jars))).getInstance(Convect.class);
    } catch (CreationException e) {
      throw failure(e.getErrorMessages().iterator().next(), e);
    } catch (ProvisionException e) {
      throw failure(e.getErrorMessages().iterator().next(), e);
    } catch (ServiceConfigurationError e) {
      Throwable cause = e.getCause();
      String detail = String.valueOf(e.getMessage()).replace(Module.class.getName() + ": ", "");
      throw failure(
          detail
              + (cause == null ? "" : " (" + cause + ")")
              + "; each class in "
              + SERVICES
              + " must be a public Guice module with a public constructor that works",
          e);
    } catch (LinkageError e) {
      throw failure(
          e + "; name the jars that it needs too, and build it for this Java and this Convect", e);
    }
  }

  private static List<Module> modules(List<Path> jars) {
    List<Module> modules = new ArrayList<>();
    ServiceLoader.load(Module.class, PluginJars.loader(jars)).forEach(modules::add);
    if (modules.isEmpty()) {
      throw InputErrors.invalid(
          "there is no plug-in in "
              + Choices.either(jars.stream().map(Path::toString).toList())
              + "; a jar must list its Guice modules in "
              + SERVICES);
    }
    modules.add(0, new SolversModule());
    return modules;
  }

  /** Runs each module here, because the injector would log the stack trace of one that throws. */
  private static Module configured(List<Module> modules) {
    List<Element> elements = Elements.getElements(modules);
    for (Element element : elements) {
      if (element instanceof Message error) {
        throw failure(error, new CreationException(List.of(error)));
      }
    }
    return Elements.getModule(elements);
  }

  private static ConvectException failure(Message error, Throwable thrown) {
    Throwable cause = error.getCause();
    if (cause == null) {
      return failure(error.getMessage().lines().findFirst().orElse(""), thrown);
    }
    if (cause instanceof ConvectException ours) {
      return failure(ours.getMessage(), thrown);
    }
    return failure(PluginJars.thrower(cause).orElse("it") + " threw " + cause, thrown);
  }

  private static ConvectException failure(String problem, Throwable cause) {
    return ConvectException.of(
        ErrorCode.INVALID_INPUT, "a plug-in cannot be loaded: " + problem, cause);
  }
}
