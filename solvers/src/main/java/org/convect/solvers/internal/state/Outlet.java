package org.convect.solvers.internal.state;

import org.convect.properties.Fluid;
import org.convect.properties.FluidProperties;

/**
 * The mixed state in which a stream leaves a channel, in SI units.
 *
 * @param fluid with whatever water vapour it carries
 * @param pressure the inlet's less the drop, which may leave less than 0; NaN if the drop is not
 *     known
 * @param developedLength over which its boundary layers have grown; 0 where they do not grow, as in
 *     a bank
 */
public record Outlet(
    Fluid fluid,
    double temperature,
    double pressure,
    double massFlow,
    FluidProperties properties,
    double developedLength) {}
