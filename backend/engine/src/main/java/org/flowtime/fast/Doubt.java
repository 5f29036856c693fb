package org.flowtime.fast;

/** Why a fast run may differ from the exact one. */
public enum Doubt {
    /** An estimate or a cost is so far above the sizes that the dispatcher's unit of time is too coarse for them. */
    SCALE,
    /** Two events lie so close that rounding, and not the input, may have decided their order. */
    ORDER,
    /** A flow time is so short beside its busy period that it may have lost digits. */
    DIGITS,
    /** A formula adds numbers so far apart in size that the smaller has lost most of its digits, or rises faster than the clock can follow. */
    RANK
}
