/** The language of rank formulas: its tree, its parser and its checks. */
@NullMarked
package org.flowtime.policy.internal.rank.formula;

import org.jspecify.annotations.NullMarked;
