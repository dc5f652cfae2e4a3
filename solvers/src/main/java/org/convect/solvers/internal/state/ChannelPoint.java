package org.convect.solvers.internal.state;

/**
 * The values at one place along a channel, in SI units.
 *
 * @param nusselt the local one, on the hydraulic diameter
 * @param darcy the local friction factor; 0 in a bank or bed
 * @param density that of the bulk
 * @param lossShare the part of the pressure drop that lies upstream
 */
public record ChannelPoint(
    double bulkTemperature,
    double wallTemperature,
    double h,
    double flux,
    double nusselt,
    double darcy,
    double density,
    double lossShare) {}
