package org.convect.cli.plugin;

import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import java.util.zip.ZipException;
import org.convect.base.ConvectException;
import org.convect.base.ErrorCode;
import org.convect.cases.internal.io.InputErrors;
import org.convect.cases.internal.io.InputFile;
import org.convect.cases.internal.units.UserText;

/** Finds the jars that {@code --plugins} and {@code CONVECT_PLUGINS} name. */
public final class PluginJars {
  private static final String LOADER = "convect-plugins";

  private PluginJars() {}

  /**
   * Returns the jars in some lists of paths, each of which is written as a class path is.
   *
   * @throws ConvectException if a path is missing, or is neither a jar nor a folder
   */
  public static List<Path> of(List<String> pathLists, Consumer<String> notices) {
    Set<Path> jars = new LinkedHashSet<>();
    for (String list : pathLists) {
      for (String entry : list.split(File.pathSeparator, -1)) {
        if (!entry.isEmpty()) {
          jars.addAll(jarsAt(entry, notices));
        }
      }
    }
    return List.copyOf(jars);
  }

  private static List<Path> jarsAt(String entry, Consumer<String> notices) {
    try {
      Path path = Path.of(entry);
      if (!Files.isDirectory(path)) {
        return List.of(checked(path));
      }
      try (Stream<Path> files = Files.list(path)) {
        List<Path> jars =
            files
                .filter(file -> InputFile.extension(file.toString()).equals("jar"))
                .sorted()
                .map(PluginJars::checked)
                .toList();
        if (jars.isEmpty()) {
          notices.accept("the plug-in folder " + entry + " holds no jar");
        }
        return jars;
      }
    } catch (InvalidPathException e) {
      throw InputErrors.invalid(
          "the plug-in " + UserText.quote(entry) + " is no path: " + e.getReason());
    } catch (IOException e) {
      throw InputErrors.cannot("read the plug-in folder " + entry, e);
    }
  }

  /** A class loader passes over a missing or damaged jar in silence. */
  private static Path checked(Path jar) {
    if (!Files.exists(jar)) {
      throw InputErrors.invalid(
          "the plug-in " + jar + " does not exist; correct --plugins or CONVECT_PLUGINS");
    }
    try {
      new JarFile(jar.toFile()).close();
      return jar;
    } catch (ZipException e) {
      throw ConvectException.of(
          ErrorCode.INVALID_INPUT,
          "the plug-in " + jar + " is not a jar, or is damaged; build or copy it again",
          e);
    } catch (IOException e) {
      throw InputErrors.cannot("read the plug-in " + jar, e);
    }
  }

  /** Returns one loader for all the jars, so that a plug-in can use a library beside it. */
  static ClassLoader loader(List<Path> jars) {
    URL[] urls = new URL[jars.size()];
    for (int i = 0; i < urls.length; i++) {
      try {
        urls[i] = jars.get(i).toUri().toURL();
      } catch (IOException e) {
        throw InputErrors.cannot("read the plug-in " + jars.get(i), e);
      }
    }
    return new URLClassLoader(LOADER, urls, PluginJars.class.getClassLoader());
  }

  /**
   * Returns the class of a plug-in that threw an exception or one of its causes, if there is one.
   */
  public static Optional<String> thrower(Throwable thrown) {
    Optional<String> found = Optional.empty();
    for (Throwable each = thrown; each != null && found.isEmpty(); each = each.getCause()) {
      found =
          Stream.of(each.getStackTrace())
              .filter(frame -> LOADER.equals(frame.getClassLoaderName()))
              .map(StackTraceElement::getClassName)
              .findFirst();
    }
    return found;
  }
}
