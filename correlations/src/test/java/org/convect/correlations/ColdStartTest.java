package org.convect.correlations;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URL;
import java.net.URLClassLoader;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.convect.base.Warning;
import org.junit.jupiter.api.Test;

class ColdStartTest {
  @Test
  void theRegistryLoadsNoLibraryAndSolvesNothing() throws Exception {
    List<String> loaded = new ArrayList<>();
    URL[] ours =
        Stream.of(Correlations.class, Warning.class)
            .map(type -> type.getProtectionDomain().getCodeSource().getLocation())
            .toArray(URL[]::new);
    try (URLClassLoader loader =
        new URLClassLoader(ours, ClassLoader.getPlatformClassLoader()) {
          @Override
          protected Class<?> findClass(String name) throws ClassNotFoundException {
            loaded.add(name);
            return super.findClass(name);
          }
        }) {
      loader.loadClass(Correlations.class.getName()).getMethod("standard").invoke(null);
    }
    assertThat(loaded)
        .isNotEmpty()
        .allMatch(name -> name.startsWith("org.convect."))
        .noneMatch(name -> name.matches(".*(notation.*|Blasius|GaussRule|SectionFits)"));
  }
}
