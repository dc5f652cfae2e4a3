package org.convect.cli.web.http;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** Reads the server's own files, which lie in the jar. No request ever names one. */
public final class Resources {
  private static final String ROOT = "org/convect/cli/web/";

  private Resources() {}

  /** Returns the text of one. */
  public static String text(String name) {
    try (InputStream in =
        Objects.requireNonNull(Resources.class.getResourceAsStream("/" + ROOT + name), name)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Returns the names of all that lie under a folder, relative to it and in order. */
  public static List<String> under(String folder) {
    try {
      Path classes =
          Path.of(Resources.class.getProtectionDomain().getCodeSource().getLocation().toURI());
      if (Files.isDirectory(classes)) {
        return under(classes.resolve(ROOT + folder));
      }
      try (FileSystem jar = FileSystems.newFileSystem(classes)) {
        return under(jar.getPath(ROOT + folder));
      }
    } catch (IOException | URISyntaxException e) {
      throw new IllegalStateException(e);
    }
  }

  private static List<String> under(Path folder) throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      return files
          .filter(Files::isRegularFile)
          .map(file -> folder.relativize(file).toString().replace('\\', '/'))
          .sorted()
          .toList();
    }
  }
}
