package org.flowtime.lowerbound;

import org.flowtime.model.Figure;

/** The ratio that was simulated with this many fillers. */
public record CurvePoint(int fillers, Figure ratio) {}
