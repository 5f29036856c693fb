/**
 * The M/G/1 mean flow time of any rank, by the SOAP theorem (Scully, Harchol-Balter and Scheller-Wolf, 2018). {@link
 * org.flowtime.queueing.internal.soap.Soap} is the way in.
 */
@NullMarked
package org.flowtime.queueing.internal.soap;

import org.jspecify.annotations.NullMarked;
