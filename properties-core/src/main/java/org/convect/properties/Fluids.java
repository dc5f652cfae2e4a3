package org.convect.properties;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.convect.base.ConvectException;
import org.convect.base.ErrorCode;
import org.convect.base.Message;
import org.convect.base.internal.Require;
import org.convect.properties.internal.BoundedCache;
import org.convect.properties.internal.HumidAirBackend;
import org.convect.properties.internal.NameHints;
import org.convect.properties.internal.builtin.BuiltinBackend;
import org.convect.properties.internal.coolprop.CoolPropBackend;
import org.jspecify.annotations.Nullable;

/**
 * Finds fluids by name among the backends. It is thread-safe, and remembers recent names, so keep
 * one. Creating it reads no data and loads no native code.
 */
public final class Fluids {
  private final List<PropertyBackend> added;
  private final List<PropertyBackend> standard;
  private final List<PropertyBackend> backends;
  private final BoundedCache<String, Fluid> byName = new BoundedCache<>();
  private final BoundedCache<List<String>, Fluid> byNameAndBackend = new BoundedCache<>();

  Fluids(Collection<? extends PropertyBackend> added, Collection<PropertyBackend> standard) {
    this.added = List.copyOf(added);
    this.standard = List.copyOf(standard);
    List<PropertyBackend> all = new ArrayList<>();
    for (PropertyBackend backend : added) {
      if (named(all, backend.name()) != null) {
        throw ConvectException.invalidInput(
            "backend", "'" + backend.name() + "' is registered twice; rename or remove one");
      }
      all.add(backend);
    }
    for (PropertyBackend backend : standard) {
      if (named(all, backend.name()) == null) {
        all.add(backend);
      }
    }
    backends = List.copyOf(all);
  }

  /** Returns new standard backends, in order. {@link PropertiesModule} binds the same list. */
  static List<PropertyBackend> standardBackends() {
    return List.of(new BuiltinBackend(), new CoolPropBackend());
  }

  /** Returns a registry of the backends {@code builtin} and {@code coolprop}, in that order. */
  public static Fluids standard() {
    return new Fluids(List.of(), standardBackends());
  }

  /**
   * Returns a registry that asks these backends, in order, before the standard ones. One that has
   * the name of a standard backend replaces it.
   *
   * @throws ConvectException if two of them have one name
   * @deprecated This method is static, so {@code fluids.with(more)} drops what {@code fluids} had.
   *     Use {@link #plus}.
   */
  @Deprecated
  public static Fluids with(Collection<? extends PropertyBackend> consumers) {
    return new Fluids(consumers, standardBackends());
  }

  /**
   * Returns a registry with one more backend. It is asked after those added earlier, and before the
   * standard ones. If it has the name of a standard backend, it replaces that one.
   *
   * @throws ConvectException if a backend of that name was added earlier
   */
  public Fluids plus(PropertyBackend backend) {
    return plus(List.of(backend));
  }

  /** Returns a registry with more backends, each added as by {@link #plus(PropertyBackend)}. */
  public Fluids plus(Collection<? extends PropertyBackend> more) {
    List<PropertyBackend> all = new ArrayList<>(added);
    all.addAll(more);
    return new Fluids(all, standard);
  }

  /** Returns the backends, in the order in which they are asked. */
  public List<PropertyBackend> backends() {
    return backends;
  }

  /**
   * Returns a fluid from the first backend that knows it.
   *
   * @throws ConvectException if none does, or if that backend cannot serve it
   */
  public Fluid get(String name) {
    Fluid fluid = byName.get(name);
    return fluid != null ? fluid : byName.put(name, search(name, backends));
  }

  /**
   * Returns a fluid from one backend.
   *
   * @throws ConvectException if there is no such backend, or it does not know or cannot serve the
   *     fluid
   */
  public Fluid get(String name, String backend) {
    List<String> key = List.of(name, backend);
    Fluid fluid = byNameAndBackend.get(key);
    return fluid != null ? fluid : byNameAndBackend.put(key, search(name, only(backend)));
  }

  /**
   * Returns humid air. Each of its isobars keeps the water content of the state that it was asked
   * for, and ends at the dew point. It is built in if that state is from 200 to 470 K and from 10
   * kPa to 1 MPa, and comes from CoolProp otherwise.
   *
   * @param relativeHumidity from 0 to 1, at the state given to {@link Fluid#isobar}
   */
  public Fluid humidAir(double relativeHumidity) {
    requireHumidity(relativeHumidity);
    Fluid builtin = standard(BuiltinBackend.class).humidAir(relativeHumidity);
    return new HumidAirByState(builtin, standard(CoolPropBackend.class), relativeHumidity);
  }

  /**
   * Returns humid air from one backend, {@code builtin} or {@code coolprop}.
   *
   * @throws ConvectException if that backend has none, or cannot run here
   */
  public Fluid humidAir(double relativeHumidity, String backend) {
    requireHumidity(relativeHumidity);
    if (only(backend).get(0) instanceof HumidAirBackend chosen) {
      return chosen.humidAir(relativeHumidity);
    }
    throw ConvectException.invalidInput(
        "backend", "'" + backend + "' has no humid-air; leave it out");
  }

  private static void requireHumidity(double relativeHumidity) {
    if (!(relativeHumidity >= 0 && relativeHumidity <= 1)) {
      throw Require.refusal(
          "relative humidity", relativeHumidity, "", "a fraction from 0 to 1 (0 to 100 %)");
    }
  }

  private <T> T standard(Class<T> type) {
    for (PropertyBackend backend : standard) {
      if (type.isInstance(backend)) {
        return type.cast(backend);
      }
    }
    throw new IllegalStateException("No standard backend is a " + type.getSimpleName());
  }

  private List<PropertyBackend> only(String backendName) {
    PropertyBackend backend = named(backends, backendName.strip());
    if (backend == null) {
      List<String> names = new ArrayList<>();
      for (PropertyBackend each : backends) {
        names.add(each.name());
      }
      throw ConvectException.invalidInput(
          "backend", "'" + backendName + "' is unknown; give one of " + String.join(", ", names));
    }
    if (backend instanceof CoolPropBackend ours) {
      ours.requireLibrary();
    }
    return List.of(backend);
  }

  private Fluid search(String name, List<PropertyBackend> asked) {
    for (PropertyBackend backend : asked) {
      Optional<Fluid> fluid = backend.find(name.strip());
      if (fluid.isPresent()) {
        return fluid.get();
      }
    }
    throw ConvectException.worded(ErrorCode.UNKNOWN_FLUID, unknown(name.strip(), asked));
  }

  private Message unknown(String name, List<PropertyBackend> asked) {
    boolean oneBackend = asked.size() < backends.size();
    String opening =
        "fluid '"
            + name.replace('\n', ' ').replace('\r', ' ')
            + "' is unknown"
            + (oneBackend ? " to backend " + asked.get(0).name() : "");
    for (PropertyBackend other : backends) {
      if (!asked.contains(other) && knows(other, name)) {
        return words -> opening + "; use " + words.setting("backend", other.name());
      }
    }
    List<String> names = new ArrayList<>();
    boolean lacksCoolProp = false;
    for (PropertyBackend backend : asked) {
      names.addAll(backend.names());
      lacksCoolProp |= backend instanceof CoolPropBackend coolProp && !coolProp.isAvailable();
    }
    List<String> grades = NameHints.otherGrades(name, names);
    if (!grades.isEmpty()) {
      String known = String.join(", ", grades);
      return words ->
          opening + "; there are data for " + known + ". Another grade needs a fluid table";
    }
    Optional<String> nearest = NameHints.nearest(name, names);
    String closing = lacksCoolProp ? " " + CoolPropBackend.MORE_FLUIDS : "";
    return words ->
        nearest.isPresent()
            ? opening + "; did you mean '" + nearest.get() + "'?" + closing
            : opening + "; " + words.listing("fluids") + "." + closing;
  }

  private static boolean knows(PropertyBackend backend, String name) {
    try {
      return backend.find(name).isPresent();
    } catch (ConvectException knownButNotServed) {
      return true;
    }
  }

  private static @Nullable PropertyBackend named(List<PropertyBackend> backends, String name) {
    for (PropertyBackend backend : backends) {
      if (backend.name().equalsIgnoreCase(name)) {
        return backend;
      }
    }
    return null;
  }
}
