package org.convect.solvers;

import java.io.File;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.convect.solvers.design.Rigs;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.InvocationInterceptor;
import org.junit.jupiter.api.extension.ReflectiveInvocationContext;

/**
 * Shortens a mutation run; only the mutation profile switches it on. PIT starts a JVM for each
 * class, and there lists the tests by running them all before it tries the first mutant. This skips
 * the tests' bodies during that listing, and at no other time.
 */
public final class QuickListing implements InvocationInterceptor {
  private static boolean initialised;

  @Override
  public void interceptTestMethod(
      Invocation<Void> test, ReflectiveInvocationContext<Method> method, ExtensionContext context)
      throws Throwable {
    if (isListing()) {
      initialiseClasses();
      test.skip();
    } else {
      test.proceed();
    }
  }

  @Override
  public void interceptTestTemplateMethod(
      Invocation<Void> test, ReflectiveInvocationContext<Method> method, ExtensionContext context)
      throws Throwable {
    interceptTestMethod(test, method, context);
  }

  private static boolean isListing() {
    return StackWalker.getInstance()
        .walk(
            frames ->
                frames.anyMatch(
                    frame ->
                        frame.getClassName().endsWith(".MutationTestMinion")
                            && frame.getMethodName().equals("findTestsForTestClasses")));
  }

  /** A constant that was made under one mutant would fail the tests of all that follow. */
  private static void initialiseClasses() throws Exception {
    if (initialised) {
      return;
    }
    initialised = true;
    Path root = Path.of(Convect.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    try (Stream<Path> files = Files.walk(root)) {
      for (Path file : files.filter(each -> each.toString().endsWith(".class")).toList()) {
        String name = root.relativize(file).toString().replace(File.separatorChar, '.');
        Class.forName(name.substring(0, name.lastIndexOf('.')));
      }
    }
    Class.forName(Fixtures.class.getName());
    Class.forName(Rigs.class.getName());
  }
}
